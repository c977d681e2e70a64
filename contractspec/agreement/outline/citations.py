"""From a citation to the clauses that it means: `4.6(a) to (c)`, `Priority of Payments (4)`, `4.6, proviso`."""

from __future__ import annotations

import bisect
import difflib
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from contractspec.agreement.documents.model import Document
from contractspec.agreement.numerals import BULLETS, DIVISIONS, ORDINAL_WORD, ORDINALS, REFERRING, readings
from contractspec.agreement.outline.clauses import Clause, Key, number_key, term_key
from contractspec.agreement.outline.definitions import TermDefinition
from contractspec.agreement.outline.naming import folded, in_summary

_PART = re.compile(
    rf"""["“](?P<term>[^"”]+)["”]|(?i:\b(?P<division>{DIVISIONS})\s+(?P<which>\w+(?:-\d+)?))"""
    r"|(?i:article)\s+(?P<roman>[IVXL]+)\b"
    rf"|(?i:\b{REFERRING}\b)|(?P<number>[0-9]+[A-Z]?(?:\.[0-9]+[A-Z]?)*)|\((?P<mark>[\w-]+)\)|(?P<word>[^\W\d][\w-]*)"
)
_JOIN = re.compile(r"(?<=[\d)])\s*(,\s*and|[,;&/–—-]|and\b|to\b|through\b)\s*(?=[\d(])")
_RANGE = ("-", "–", "—", "to", "through")
_LAST_STEP = re.compile(
    rf"""(?:\((?P<mark>\w{{1,7}}|{ORDINAL_WORD}|bullet \d+)\)|\b(?P<bare>bullet \d+|{ORDINAL_WORD})"""
    r"""|\b(?i:item|clause) (?P<item>\d+)|\b(?i:paragraph) (?P<paragraph>\d+)|\b(?i:proviso)(?P<proviso>(?: \d+)?)"""
    r"""|["“](?P<words>[^"“”]+)["”])$"""
)
_DEFINITION_OF = re.compile(r"""(?i)(?:the )?definition of ["“]?([^"“”]+)["”]?|["“]([^"“”]+)["”]""")
_AFTER_COVER = re.compile(r"(?im)^(?:(?:table of )?contents$|important notice|the date of this prospectus)")
_LONGEST_COVER = 30_000
_MOST_RIVALS = 200
_FILLER = {"the", "and", "under", "definition"}


@dataclass(frozen=True)
class Lookup:
    clauses: tuple[Clause, ...] = ()
    """Every clause cited, or none if any is missing or in doubt."""
    rivals: tuple[Clause, ...] = ()
    """The clauses that the citation could mean equally well."""


@dataclass(frozen=True)
class ClauseIndex:
    """One document's clauses."""

    document: Document
    by_key: Mapping[Key, list[Clause]]
    by_name: Mapping[str, Clause]
    headings: Mapping[str, list[Clause]]
    definitions: Mapping[str, list[TermDefinition]]
    cover: Clause | None
    """A prospectus's first page, which lists the classes. It has no heading of its own."""
    _called: dict[str, list[Clause]] = field(default_factory=dict)
    _items: dict[Clause, dict[str, list[Clause]]] = field(default_factory=dict)

    def find(self, citation: str, *, under: Sequence[Clause] = (), near: int | None = None) -> Lookup:
        """`under` completes a citation such as `(a)`, innermost clause first. `near` settles a doubt."""
        citation = " ".join(citation.split())[:500]
        whole = folded(citation) in self.by_name or folded(citation) in self.headings
        pieces = [citation] if whole else _JOIN.split(citation)
        found: list[Clause] = []
        for join, piece in zip(["", *pieces[1::2]], pieces[::2], strict=True):
            options = self._options(piece, found[-1].lineage()[-2::-1] if found else under, citation)
            options = self._likeliest(options, piece, citation, near)
            if len(options) != 1:
                return Lookup(rivals=tuple(options))
            if join in _RANGE and (parent := options[0].parent):
                found += [each for each in parent.children if found[-1].start < each.start < options[0].start]
            found.append(options[0])
        return Lookup(tuple(found))

    def headings_called(self, title: str, *, near: int) -> list[Clause]:
        """Of several headings with the title, the one nearest to the passage that mentions it."""
        if title not in self._called:
            found = self._titled(title, exactly=True)
            self._called[title] = [each for each in found if not in_summary(each)] or found
        at = bisect.bisect_left(alike := self._called[title], near, key=lambda each: each.start)
        return sorted(alike[max(at - 1, 0) : at + 1], key=lambda each: abs(each.start - near))[:1]

    def nearest(self, citation: str) -> list[str]:
        """Headings or defined terms that a citation may have been meant for."""
        base = _steps_of(citation[:500])[0]
        if found := _DEFINITION_OF.fullmatch(base):
            close = difflib.get_close_matches(term_key(found[1] or found[2]), self.definitions, 3, 0.7)
            return [f"definition of {self.definitions[term][0].term}" for term in close]
        close = difflib.get_close_matches(folded(base).split(" > ")[-1], self.headings, 3, 0.7)
        return [heading.name for title in close for heading in self.headings[title]]

    def _options(self, piece: str, under: Sequence[Clause], citation: str) -> list[Clause]:
        base, steps = _steps_of(piece)
        for outer in under:
            relative = base.isdecimal() and not any(each.kind == "number" for each in outer.lineage())
            path = [("mark", base), *steps] if relative else steps
            if (relative or not base) and (inner := self._descend([outer], path)):
                return inner
        if exact := self.by_name.get(folded(piece)):
            return [exact]
        if titled := self._titled(piece, exactly=True):
            return titled
        if self.cover and re.fullmatch(r"(?i)(?:the )?(?:front )?cover(?: page)?", piece):
            return [self.cover]
        if not base and steps[:1] and steps[0][0] == "words":
            base, steps = f'"{steps[0][1]}"', steps[1:]
        if inner := self._descend(self._named(base), steps):
            return inner
        if all(kind in ("mark", "words", "paragraph") for kind, _ in steps) and (keyed := self._keyed(piece, citation)):
            return keyed
        return self._descend(self._keyed(base, citation), steps) if steps else []

    def _named(self, base: str) -> list[Clause]:
        if found := _DEFINITION_OF.fullmatch(base):
            defined = self.definitions.get(term_key(found[1] or found[2]), [])
            formal = [each for each in defined if each.formal] or defined
            return [each.clause for each in [each for each in formal if each.clause.kind == "term"] or formal]
        if exact := self.by_name.get(folded(base)):
            return [exact]
        return self._titled(base, exactly=True) or self._titled(base, exactly=False)

    def _titled(self, text: str, *, exactly: bool) -> list[Clause]:
        """The headings with this title, or with these words in it. `Parent > Heading` narrows them."""
        if exactly and (whole := self.headings.get(folded(text))):
            return whole
        *outer, last = folded(text).split(" > ")
        if exactly or not _words(last):
            found = self.headings.get(last, [])
        else:
            wanted = set(last.split())
            found = [each for title, alike in self.headings.items() if wanted <= set(title.split()) for each in alike]
        wanted = _words(" ".join(outer))
        return [each for each in found if wanted <= _words(" ".join(above.mark for above in each.lineage()[:-1]))]

    def _descend(self, clauses: Sequence[Clause], steps: Sequence[tuple[str, str]]) -> list[Clause]:
        for kind, value in steps:
            clauses = [inner for clause in clauses for inner in self._step(clause, kind, value)]
        return list(dict.fromkeys(clauses))

    def _step(self, clause: Clause, kind: str, value: str) -> list[Clause]:
        match kind:
            case "paragraph":
                return [each for each in clause.children if each.kind == "paragraph" and each.mark == value]
            case "proviso":
                provisos = [each for each in clause.children if each.kind == "proviso"]
                provisos = provisos or [each for each in clause.walk() if each.kind == "proviso"]
                return provisos[int(value) - 1 : int(value)] if value else provisos
            case "words":
                passages = [each for each in clause.walk() if each.kind in ("paragraph", "proviso", "term")]
                return [each for each in passages if each is not clause and self._begins(each, value)]
            case _:
                mark = str(ORDINALS.index(value.lower()) + 1) if value.lower() in ORDINALS else value
                items = self._marked(clause, mark)
                plainly = [
                    each for each in items if not re.match(r", (?:para|prov)", each.name.removeprefix(clause.name))
                ]
                return plainly or items

    def _marked(self, clause: Clause, mark: str) -> list[Clause]:
        if clause not in self._items:
            by_mark = self._items[clause] = {}
            for item in _items_under(clause):
                bullets = (str(item.place), f"bullet {item.place}") if item.series in BULLETS else ()
                for name in {item.mark, item.key[-1], *bullets}:
                    by_mark.setdefault(name, []).append(item)
        return self._items[clause].get(mark, [])[:_MOST_RIVALS]

    def _begins(self, clause: Clause, words: str) -> bool:
        if clause.kind == "term":
            return term_key(clause.mark) == term_key(words)
        return folded(self.document.words(clause.body, clause.body + 2 * len(words) + 9)).startswith(folded(words))

    def _keyed(self, piece: str, citation: str) -> list[Clause]:
        """An item with no section number is meant only if the citation's other words are in what introduces it."""
        key = key_of(piece)
        options = self.by_key.get(key, [])[: 10 * _MOST_RIVALS] if key else []
        wanted = _words(_JOIN.split(citation)[0]) - _FILLER - set(ORDINALS)
        wanted = {word for word in wanted if not re.fullmatch(REFERRING, word) and not readings(word)}
        return [each for each in options if _has_number(each) or wanted <= self._introducing(each)]

    def _introducing(self, clause: Clause) -> set[str]:
        """The words of the headings over an item, and of the paragraph that introduces it."""
        words = [each.mark for each in clause.lineage() if each.kind in ("heading", "division", "term")]
        for each in (each for each in clause.lineage() if each.kind == "paragraph" and each.parent):
            index = self.document.line_at(each.start)
            title = self.document.lines[index - 1].text if index else ""
            words += [
                title[:100],
                self.document.words(each.start, each.children[0].start if each.children else each.end),
            ]
        return _words(" ".join(words))

    def _likeliest(self, options: list[Clause], piece: str, citation: str, near: int | None) -> list[Clause]:
        """A summary gives way to the passage that it sums up, and a sentence's items to those that are set out."""
        if len(options) < 2:
            return options
        key, words = key_of(piece), _words(citation)

        def likelihood(clause: Clause) -> tuple[int, ...]:
            return (
                len(words & self._introducing(clause)) if _has_number(clause) else 0,
                clause.key == key,
                near is not None and clause.start <= near < clause.end,
                not in_summary(clause),
                not clause.inline,
                clause.kind == "number",
                clause.end - clause.start if _has_number(clause) and clause.kind != "term" else 0,
            )

        scores = list(map(likelihood, options[:_MOST_RIVALS]))
        best = max(scores)
        return [clause for clause, score in zip(options, scores, strict=False) if score == best]


def _has_number(clause: Clause) -> bool:
    return any(each.kind in ("number", "term") for each in clause.lineage()) or clause.kind == "division"


def _items_under(clause: Clause) -> Iterator[Clause]:
    for child in clause.children:
        if child.kind == "item":
            yield child
        elif child.kind in ("paragraph", "proviso"):
            yield from _items_under(child)


def _steps_of(piece: str) -> tuple[str, list[tuple[str, str]]]:
    """`Fees, paragraph 2 (a)` is the base `Fees`, then a paragraph, then an item."""
    steps: list[tuple[str, str]] = []
    while found := _LAST_STEP.search(piece := piece.rstrip(" ,")):
        kind = next(name for name, value in found.groupdict().items() if value is not None)
        value = found[kind].strip()
        if kind == "mark" and not (readings(value) or value.lower() in ORDINALS or value.startswith("bullet")):
            break
        if kind == "words" and piece[: found.start()].lower().endswith("definition of "):
            break
        steps.insert(0, ("mark" if kind in ("bare", "item") else kind, value))
        piece = piece[: found.start()]
    return piece, steps


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d]{3,}", text.casefold()))


def index_of(document: Document, root: Clause, definitions: Sequence[TermDefinition] = ()) -> ClauseIndex:
    by_key: dict[Key, list[Clause]] = defaultdict(list)
    headings: dict[str, list[Clause]] = defaultdict(list)
    defined: dict[str, list[TermDefinition]] = defaultdict(list)
    for definition in definitions:
        defined[term_key(definition.term)].append(definition)
    for clause in root.walk():
        if clause.kind == "heading":
            headings[folded(clause.mark)].append(clause)
        if clause.kind not in ("division", "number", "term", "item"):
            continue
        divisions = sum(bool(re.match(DIVISIONS, part)) for part in clause.key)
        for skipped in range(divisions + 1):
            by_key[clause.key[skipped:]].append(clause)
        if clause.kind == "item" and any(part.startswith('"') for part in clause.key):  # a list after a definition
            by_key[tuple(part for part in clause.key[divisions:] if not part.startswith('"'))].append(clause)
    by_name = {folded(clause.name): clause for clause in root.walk() if clause.name}
    return ClauseIndex(document, dict(by_key), by_name, dict(headings), dict(defined), _cover(document, root))


def _cover(document: Document, root: Clause) -> Clause | None:
    first = next((each.start for each in root.children if each.kind in ("number", "division")), root.end)
    ending = _AFTER_COVER.search(document.text, 500, min(first, _LONGEST_COVER))
    return Clause("paragraph", "", 0, 0, ending.start(), name="cover", parent=root) if ending else None


def key_of(citation: str) -> Key:
    divisions, parts = [], list[str]()
    for found in _PART.finditer(citation):
        word = found["mark"] or found["word"] or ""
        if found["term"]:
            parts.append(term_key(found["term"]))
        elif found["division"]:
            divisions.append(f"{found['division']} {found['which']}".lower())
        elif number := found["number"] or found["roman"]:
            parts += number_key(number)
        elif word.lower() in ORDINALS:
            parts.append(str(ORDINALS.index(word.lower()) + 1))
        elif (found["mark"] or parts) and readings(word):
            parts.append(word)
    return (*sorted(divisions, key=lambda division: division.startswith("part")), *parts)
