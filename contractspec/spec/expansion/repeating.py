"""Writing out each `for`, once for each row of its table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from contractspec import limits
from contractspec.errors import shorten
from contractspec.formula.syntax import Call, Chain, FormulaError, parse
from contractspec.io.validation import Place
from contractspec.spec.expansion.tables import SpecTable, TableRow, choose_rows
from contractspec.spec.expansion.tree import Located
from contractspec.spec.fields import Described

Bound = Mapping[str, TableRow]
"""The row that each enclosing `for` has reached."""

FOR = re.compile(r"for \S+ in ")
_BLANK = re.compile(r"<([^\W\d]\w*)(?:\.(\w+))?>")
_PIECE = re.compile(r"(?:(?<![\w.>])(sum|min|max|all|any)\s*)?\(|\)|(?<=\s)for\s+\w+\s+in\s")
_JOINS = {"sum": (" + ", "0"), "all": (" and ", "true"), "any": (" or ", "false")}
_WORDING = {*Described.model_fields, "name", "column", "reason"}
_WORDY_SECTIONS = ("name", "description", "credit", "agreement")


class Repeater:
    """Expands all the files of one spec, so that they share one limit."""

    def __init__(self, tables: Mapping[str, SpecTable]) -> None:
        self._tables = tables
        self._values = self._characters = 0

    def expanded(self, node: Located, place: Place = (), bound: Bound | None = None) -> Located:
        bound = bound or {}
        self._spend(node)
        if len(place) > limits.NESTING:
            raise node.refusal(f"this is nested too deeply (the limit is {limits.NESTING} levels)")
        node = replace(node, row=_rows_named(bound) or node.row)
        if isinstance(node.value, dict):
            return node.holding(self._mapping(node.value, place, bound))
        if isinstance(node.value, list):
            return node.holding([each for item in node.value for each in self._items(item, place, bound)])
        if node.value is None:
            return node
        if cell := _whole_cell(node, bound):
            return self.expanded(replace(cell, row=node.row), place)
        if _is_wording(place):
            return node.holding(self._filled(node.value, node, bound))
        return node.holding(self._formula(node.value, node, bound))

    def _spend(self, node: Located, values: int = 1, characters: int = 0) -> None:
        self._values += values
        self._characters += characters
        if self._values > limits.DOCUMENT_VALUES or self._characters > limits.DOCUMENT_BYTES:
            limit = f"{limits.DOCUMENT_VALUES:,} values and {limits.DOCUMENT_BYTES:,} characters"
            raise node.refusal(f"the spec is too large once each 'for' is written out (the limit is {limit})")

    def _each_row(self, words: str, node: Located, bound: Bound) -> Iterator[Bound]:
        node = replace(node, row=_rows_named(bound))
        choice = choose_rows(self._filled(words, node, bound), self._tables, node)
        if choice.variable in bound:
            raise node.refusal(f"an outer 'for' already uses the name '{choice.variable}'", "Choose another name.")
        self._spend(node, choice.examined + 1)
        return ({**bound, choice.variable: row} for row in choice.rows)

    def _mapping(self, written: dict[str, Located], place: Place, bound: Bound) -> dict[str, Located]:
        entries: dict[str, Located] = {}
        for key, node in self._entries(written, place, bound):
            if key in entries:
                hint = "Put the row's name in it, as in '<class>_fee', or remove one."
                raise node.refusal(f"'{shorten(key)}' is given twice (first on line {entries[key].line})", hint)
            entries[key] = node
        return entries

    def _entries(self, written: dict[str, Located], place: Place, bound: Bound) -> Iterator[tuple[str, Located]]:
        for key, node in written.items():
            if FOR.match(key):
                body = node.entries("the entries to repeat")
                for inner in self._each_row(key, node, bound):
                    yield from self._entries(body, place, inner)
            elif _is_left_out(node, bound):
                self._spend(node)
            else:
                name = self._filled(key, node, bound)
                yield name, _labelled(self.expanded(node, (*place, name), bound), node, bound)

    def _items(self, item: Located, place: Place, bound: Bound) -> Iterator[Located]:
        loops = [key for key in item.value if FOR.match(key)] if isinstance(item.value, dict) else []
        if not loops:
            if _is_left_out(item, bound):
                self._spend(item)
            else:
                yield _labelled(self.expanded(item, (*place, 0), bound), item, bound)
            return
        (words, body), *others = item.entries("fields").items()
        if others:
            raise item.refusal(f"'{shorten(loops[0])}' must stand alone in a list", "Indent what it repeats under it.")
        for inner in self._each_row(words, body, bound):
            for each in body.items():
                yield from self._items(each, place, inner)

    def _filled(self, text: str, node: Located, bound: Bound, depth: int | None = None) -> str:
        """With each `<row.column>` filled in. A formula gives its `depth`, and plain text gives none."""

        def filling(blank: re.Match[str]) -> str:
            if blank[1] not in bound:
                return blank[0]
            if not blank[2]:
                return bound[blank[1]].name
            value = bound[blank[1]].cell(blank[2], node).value
            if not isinstance(value, str):
                raise node.refusal(f"{blank[0]} is null, a list or a mapping, so it cannot be part of a longer text")
            self._spend(node, 0, len(value))
            return value if depth is None else _as_one_term(self._formula(value, node, {}, depth + 1), node)

        self._spend(node, 0, len(text))
        return _BLANK.sub(filling, text)

    def _formula(self, text: str, node: Located, bound: Bound, depth: int = 0) -> str:
        """With each `sum(... for ...)` written out. The outermost goes first, since an inner one may use its row."""
        if depth > limits.FORMULA_DEPTH:
            raise node.refusal(f"this is nested too deeply (the limit is {limits.FORMULA_DEPTH} levels)")
        parts, done = [], 0
        for opening, loop, end in _aggregates(text):
            body, words = text[opening.end() : loop].strip(), text[loop:end]
            terms = [self._formula(body, node, inner, depth + 1) for inner in self._each_row(words, node, bound)]
            total = _combined(opening[1], terms, node)
            is_whole = text.strip() == text[opening.start() : end + 1]
            parts.append(self._filled(text[done : opening.start()], node, bound, depth))
            parts.append(total if is_whole else _as_one_term(total, node))
            done = end + 1
        return "".join([*parts, self._filled(text[done:], node, bound, depth)])


def _aggregates(text: str) -> list[tuple[re.Match[str], int, int]]:
    """The opening, the `for` and the closing bracket of each outermost `sum(... for ...)`."""
    found: list[tuple[re.Match[str], int, int]] = []
    openings: list[re.Match[str]] = []
    loops: dict[int, int] = {}
    for piece in _PIECE.finditer(text) if "for" in text else ():
        if piece[0].endswith("("):
            openings.append(piece)
        elif openings and piece[0] != ")":
            loops.setdefault(openings[-1].start(), piece.start())
        elif openings and (opening := openings.pop())[1] and opening.start() in loops:
            while found and found[-1][0].start() > opening.start():
                found.pop()
            found.append((opening, loops[opening.start()], piece.start()))
    return found


def _combined(function: str, terms: list[str], node: Located) -> str:
    if len(terms) == 1:
        return terms[0]
    if function in _JOINS:
        sign, of_nothing = _JOINS[function]
        return sign.join(_as_one_term(term, node) for term in terms) or of_nothing
    if not terms:
        raise node.refusal(f"'{function}' has no rows to choose from")
    return f"{function}({', '.join(terms)})"


def _as_one_term(text: str, node: Located) -> str:
    """In brackets if need be, so that `2 * <class.rate>` doubles all of `sofr + 1%`."""
    try:
        expression = parse(text)
    except FormulaError as error:
        if re.fullmatch(r"[\w.]*", text):  # part of a name, such as `2a`
            return text
        raise node.refusal(f"in '{shorten(text)}': {error.cause}", error.hint) from None
    if re.fullmatch(r"\([^()]*\)", text):
        return text
    is_prefixed = isinstance(expression, Call) and expression.function in ("-", "not")
    return f"({text})" if is_prefixed or isinstance(expression, Chain) else text


def _is_wording(place: Place) -> bool:
    """Whether the text is for readers. The second part of a place is a name that the user chose, or an index."""
    return place[0] in _WORDY_SECTIONS or not _WORDING.isdisjoint(place[1 if place[0] == "calendar" else 2 :])


def _whole_cell(node: Located, bound: Bound) -> Located | None:
    """The cell, if the value is nothing but `<row.column>`. Such a cell may hold a list or a mapping."""
    blank = _BLANK.fullmatch(node.value) if isinstance(node.value, str) else None
    if blank and blank[2] and blank[1] in bound:
        return bound[blank[1]].cell(blank[2], replace(node, row=_rows_named(bound)))
    return None


def _is_left_out(node: Located, bound: Bound) -> bool:
    cell = _whole_cell(node, bound)
    return cell is not None and cell.value is None


def _labelled(copy: Located, original: Located, bound: Bound) -> Located:
    """Copies that would all have one label get the row's name after it, so that a ledger can tell them apart."""
    if bound and isinstance(copy.value, dict) and isinstance(original.value, dict):
        label, written = copy.value.get("label"), original.value.get("label")
        if label and written and isinstance(label.value, str) and label.value == written.value:
            rows = ", ".join(row.name for row in bound.values())
            return copy.holding(copy.value | {"label": label.holding(f"{label.value.strip()} ({rows})")})
    return copy


def _rows_named(bound: Bound) -> str | None:
    return ", ".join(f"row {row.name} of {row.table.name}" for row in bound.values()) or None
