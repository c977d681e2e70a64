"""An agreement's clauses, found from their numbers: 4, 4.6, 4.6(a), 4.6(a)(ii), and defined terms."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from contractspec import limits
from contractspec.agreement.document import Document, Line
from contractspec.agreement.numerals import ORDINALS, ROMANS, readings
from contractspec.errors import shorten

Key = tuple[str, ...]
"""A clause's number in parts, such as ('4', '6', 'a'). A schedule is 'schedule 2', and a defined term '"reserve'."""

DIVISIONS = "schedule|annex|appendix|exhibit|part"
REFERRING = rf"(?:sub-?)?(?:clause|section|paragraph|para|article|condition|item|limb|step|rule|{DIVISIONS})s?"
ORDINAL = re.compile(rf"(?i)({'|'.join(reversed(ORDINALS))})(?:ly)?\s*[,:]")

_DIVISION = re.compile(rf"(?i)({DIVISIONS}) ([0-9]{{1,3}}|[IVX]{{1,5}}|[A-Z])\b[ .:–—-]*")
_NUMBER = re.compile(
    r"(?P<word>(?i:section|clause|article|condition|§) ?)?"
    r"(?P<number>[1-9][0-9]{0,2}[A-Z]?(?:\.[0-9]{1,3}[A-Z]?){0,5}|(?<= )[IVXL]{1,7})(?P<stop>[.:]?)(?: |$|(?=\())"
)
_MARK = re.compile(r" ?(?:\((?P<both>[0-9]{1,3}|[A-Za-z]{1,7})\)|(?P<one>[0-9]{1,3}|[A-Za-z]{1,5})[.)](?= |$)) ?")
_RUN_IN = re.compile(r"[A-Z][^.:;()]{0,90}[.:] ?(?=\((?:a|i|A|1)\))")
_TERM = re.compile(
    r"""(?:(?:[Tt]he|An?) )?["“'‘]([^"“”]{1,80}?)["”'’](?::|[^.;"“”]{0,60}?\b(?:means?|meanings?|is|are)\b)"""
    r"|((?:[A-Z][\w-]* ){1,8})(?:means|shall mean|has the meaning)\b"
)
_LEADER = re.compile(r"(?:\. ?){5}\d{1,4}$")
_ENTRY = re.compile(rf"(?:(?i:{REFERRING}) \S+|[0-9][0-9.]*) [A-Z][^.;:%$\d]{{2,90}}[. ]* [0-9]{{1,3}}")
_AFTER_REFERENCE = re.compile(rf"(?i)(?:\b{REFERRING}|\(\w{{1,5}}\)(?:,| to| and| or| through))\s*$")
_BEFORE_REFERENCE = re.compile(
    r"\s*(?:above|below|hereof|of this|inclusive|[,;.)]|(?:to|and|or|through)\s+\(\w{1,5}\))"
)
_ENDED = re.compile(r"(?:[.:;–—\]]|[;,] (?:and|or|plus|minus|less|then|and then))[\"”’)]?$")
_SPELT = re.compile(r"\b(?:two|three|four|five|six|seven|eight|nine|ten)$")
_INLINE = re.compile(r"(?<=\s)\(([0-9]{1,2}|[A-Za-z]{1,5})\)(?=\s)")


@dataclass(eq=False)
class Clause:
    key: Key
    name: str
    start: int
    body: int
    """Where its words begin, after its number."""
    series: str
    """'division', 'number', 'term', 'list', or for an item of a list, how the list is counted."""
    place: int = 0
    """Its position in that series."""
    parent: Clause | None = field(default=None, repr=False)
    end: int = 0
    inline: bool = False
    """Whether it is an item inside a sentence."""
    children: list[Clause] = field(default_factory=list, repr=False)

    @property
    def listed(self) -> bool:
        return self.series not in ("division", "number", "term", "list")

    @property
    def lead_end(self) -> int:
        """Where its own words give way to its first item."""
        return self.children[0].start if self.children else self.end

    def walk(self) -> Iterator[Clause]:
        yield self
        for child in self.children:
            yield from child.walk()

    def lineage(self) -> list[Clause]:
        """The clause and those that hold it, outermost first."""
        return [*(self.parent.lineage() if self.parent else ()), self]


def number_key(number: str) -> Key:
    """8.04 and 8.4 are one clause, as are Article IV and Article 4."""
    return tuple(str(ROMANS.get(part.lower(), part.lstrip("0") or "0")) for part in number.split("."))


def term_key(term: str) -> str:
    return '"' + re.sub(r"[\W_]+", "", term.casefold())


def outline(document: Document) -> Clause:
    """The whole agreement, as a clause that holds the others."""
    reader = _Reader(document, [root := Clause((), "", 0, 0, "division")])
    for index in range(len(document.lines)):
        reader.read(index)
    for clause in reader.open:
        clause.end = len(document.text)
    for clause in list(root.walk()):
        if clause.children:
            _separate_lists(document, clause)
        else:
            _split_sentence(document, clause)
    return root


@dataclass
class _Reader:
    document: Document
    open: list[Clause]

    def read(self, index: int) -> None:
        line, start = self.document.lines[index], self.document.starts[index]
        before = self.document.lines[index - 1].text if index else "."
        after_heading = self.open[-1].start == self.document.starts[index - 1] and _is_title(before)
        opens = line.opens or (after_heading and not self.open[-1].listed)
        if self._in_contents(index) or (not opens and _AFTER_REFERENCE.search(before[-40:])):
            return
        fresh = opens or after_heading or before.isupper() or bool(_ENDED.search(before[-20:]))
        at = self._division(line, start, fresh) or self._number(line, start, fresh, before)
        if not at and fresh and (term := _TERM.match(line.text)):
            return self._term((term[1] or term[2]).strip(), start)
        while step := self._item(index, at, fresh or at > 0):
            at = step
        if not at and fresh and (ordinal := ORDINAL.match(line.text)):
            self._ordinal(ORDINALS.index(ordinal[1].lower()) + 1, start)
        elif not at and line.heading:
            self._close(sum(not clause.listed for clause in self.open), start)

    def _in_contents(self, index: int) -> bool:
        lines = self.document.lines
        if not _ENTRY.fullmatch(lines[index].text):
            return bool(_LEADER.search(lines[index].text))
        return sum(bool(_ENTRY.fullmatch(line.text)) for line in lines[max(index - 2, 0) : index + 3]) > 1

    def _close(self, depth: int, at: int) -> None:
        for clause in self.open[depth:]:
            clause.end = at
        del self.open[depth:]

    def _add(self, depth: int, key: Key, name: str, span: tuple[int, int], series: str, place: int = 0) -> None:
        self._close(depth, span[0])
        self.open.append(Clause(key, name.strip(), *span, series, place, parent=self.open[-1]))
        self.open[-2].children.append(self.open[-1])

    def _division(self, line: Line, start: int, fresh: bool) -> int:
        found = _DIVISION.match(line.text)
        if not found or not fresh or not line.text[0].isupper() or not _is_title(line.text):
            return 0
        word = found[1].lower()
        outer = [clause for clause in self.open[1:2] if word == "part" and clause.series == "division"]
        parent = next((clause for clause in outer if not clause.key[0].startswith("part")), self.open[0])
        key, name = (*parent.key, f"{word} {found[2].lower()}"), f"{parent.name} {word.title()} {found[2]}"
        self._add(len(key), key, name, (start, start + len(line.text)), "division")
        return len(line.text)

    def _number(self, line: Line, start: int, fresh: bool, before: str) -> int:
        if not (found := _NUMBER.match(line.text)):
            return 0
        division = [clause for clause in self.open if clause.series == "division"][-1]
        key, rest = division.key + number_key(found["number"]), line.text[found.end() :]
        numbered = [clause for clause in self.open if clause.series == "number"]
        last = numbered[-1].key if numbered else division.key
        words = re.sub(r"^(?:\(\w{1,5}\) ?)+", "", rest)
        if _BEFORE_REFERENCE.match(words) or re.match(r"per ?cent|%|times\b|x\b|basis|to 1\b|million", words):
            return 0
        if key == last or (numbered and key == numbered[-1].key):
            return found.end() if fresh and words != rest else 0  # each item repeats it: 4.6(a), 4.6(b)
        follows, capital = _follows(last, key) or not numbered, not words[:1].islower()
        if "." not in found["number"] and not found["word"]:
            titled = line.heading or (_is_title(line.text) and bool(rest))
            if not (fresh or (titled and follows)) or not (titled or (found["stop"] and follows and capital)):
                return 0
            if not line.heading and self._continues_list(found["number"], before, line.text):
                return 0
        elif follows + fresh + (capital or words != rest) < 2 or (found["word"] and not capital and words == rest):
            return 0  # a line can begin with a cross-reference, so any one sign is not enough
        depth = max(n for n, each in enumerate(self.open) if not each.listed and _holds(each.key, key)) + 1
        name = f"{division.name} {found['number']}"
        if len(key) > len(self.open[depth - 1].key) + 1:  # 4.6.1, in a document that has no line for 4.6
            self._add(depth, key[:-1], name.rpartition(".")[0], (start, start), "number")
            depth += 1
        self._add(depth, key, name, (start, start + found.end()), "number")
        return found.end()

    def _continues_list(self, number: str, before: str, text: str) -> bool:
        """Whether a line such as `2. The fee` is an item under a clause, and not the next main clause."""
        if text.isupper() or not number.isdecimal():
            return False
        if number == "1":
            return self.open[-1].series != "division" and not (_is_title(text) and not before.endswith(":"))
        return any(each.series == "1." and each.place + 1 == int(number) for each in self.open) and not _is_title(text)

    def _term(self, term: str, start: int) -> None:
        terms = [n for n, clause in enumerate(self.open) if clause.series == "term"]
        depth = terms[0] if terms else len(self.open)
        parent = self.open[depth - 1]
        self._add(depth, (*parent.key, term_key(term)), f'{parent.name} "{term}"', (start, start), "term")

    def _ordinal(self, place: int, start: int) -> None:
        """Paragraphs with no number, that begin 'first,' and 'second,'."""
        depth = next((n for n, clause in enumerate(self.open) if clause.series == "first"), len(self.open))
        if depth < len(self.open) or (place == 1 and self.document.text[self.open[-1].body : start].strip()):
            parent = self.open[depth - 1]
            name = f"{parent.name}({ORDINALS[place - 1]})"
            self._add(depth, (*parent.key, str(place)), name, (start, start), "first", place)

    def _item(self, index: int, at: int, fresh: bool) -> int:
        text, start = self.document.lines[index].text, self.document.starts[index]
        if at and (heading := _RUN_IN.match(text, at)):
            at = heading.end()
        if not (found := _MARK.match(text, at)) or (found["one"] and (at or not fresh)):
            return 0
        mark = found["both"] or found["one"]
        reference = _BEFORE_REFERENCE.match(self.document.text, start + found.end())
        if reference and not (fresh and reference[0].endswith(")") and "(" in reference[0]):  # (b) to (i) the Agent
            return 0
        repeated = any(each.listed and each.key[-1] == mark and each.start < start for each in self.open)
        if at and repeated and text[found.end() :].startswith("("):
            return found.end()  # the (a) of 4.6(a)(ii), written out in full
        options = {series + ("." if found["one"] else ""): place for series, place in readings(mark).items()}
        if not (choice := self._choose(options, index, fresh=fresh, nested=self.open[-1].start >= start and at > 0)):
            return 0
        depth, series = choice
        if depth >= limits.NESTING:
            return 0
        parent = self.open[depth - 1]
        span = (start + at, start + found.end())
        self._add(depth, (*parent.key, mark), f"{parent.name}({mark})", span, series, options[series])
        return found.end()

    def _choose(self, options: dict[str, int], index: int, *, fresh: bool, nested: bool) -> tuple[int, str] | None:
        """The depth and series of an item: the next of an open list, the first of a new one, or one after a gap."""
        terms = [n for n, clause in enumerate(self.open) if clause.series == "term"]
        lists = [] if nested else [(n, each) for n, each in enumerate(self.open) if each.series in options][::-1]
        following = [(n, each.series) for n, each in lists if options[each.series] == each.place + 1]
        lists = [(n, each) for n, each in lists if n > max(terms, default=0)]
        first = [(len(self.open), series) for series, place in options.items() if place == 1 and fresh]
        if following and not (first and self._second_comes_next(index)):
            spelt = _SPELT.search(self.document.lines[index - 1].text)  # as in 'within two (2) days'
            return None if spelt and not fresh else following[0]
        if first and lists and lists[0] == (len(self.open) - 1, self.open[-1]) and lists[0][1].series == first[0][1]:
            return lists[0][0], first[0][1]  # a second list under the same number
        if first or not fresh:
            return first[0] if first else None
        gaps = [(abs(options[each.series] - each.place), -n, each.series) for n, each in lists]
        if gaps and min(gaps)[0] <= 6:
            return -min(gaps)[1], min(gaps)[2]
        series = min(options, key=options.__getitem__, default=None)
        plausible = series and not series.endswith(".") and (options[series] <= 3 or nested)
        return (len(self.open), series) if series and plausible else None

    def _second_comes_next(self, index: int) -> bool:
        """Tells the (i) that opens a list from the (i) that follows (h)."""
        pattern = re.compile(r"(?i)\(?(ii|i|j)[.)]")
        marks = (pattern.match(line.text) for line in self.document.lines[index + 1 : index + 60])
        return next((found[1].lower() == "ii" for found in marks if found), False)


def _holds(outer: Key, inner: Key) -> bool:
    return len(outer) < len(inner) and inner[: len(outer)] == outer


def _follows(last: Key, key: Key) -> bool:
    """Whether `key` is the next number after `last`, at any level."""
    for depth, part in enumerate(key):
        before = last[depth] if depth < len(last) else "0"
        if part != before:
            next_one = part.isdecimal() and before.isdecimal() and int(part) == int(before) + 1
            return next_one and all(later == "1" for later in key[depth + 1 :])
    return False


def _is_title(text: str) -> bool:
    words = re.findall(r"[^\W\d_]+", text)
    return len(text) < 100 and text[-1] not in ";,:." and (not words or words[0][0].isupper()) and len(words) <= 10


def _separate_lists(document: Document, clause: Clause) -> None:
    """Lists that share a clause, or have none, each get a holder that starts with the words which introduce it."""
    runs: list[list[Clause]] = []
    for child in clause.children:
        if runs and child.listed and runs[-1][-1].listed and child.place > 1:
            runs[-1].append(child)
        else:
            runs.append([child])
    lists = [run for run in runs if run[0].listed]
    for run in lists:
        _leave_closing_words(document, run[-1])
    if len(lists) < 2 and clause.parent:
        return
    clause.children = []
    for run in runs:
        if run[0].listed:
            start = max(
                _introduction(document, run[0].start), clause.children[-1].end if clause.children else clause.body
            )
            name = f'{clause.name} "{shorten(document.words(start, run[0].start).rstrip(":"), 50)}"'.strip()
            holder = Clause(clause.key, name, start, start, "list", parent=clause, end=run[-1].end, children=run)
            for item in run:
                item.parent = holder
            run = [holder]
        clause.children += run


def _introduction(document: Document, start: int) -> int:
    """Where the paragraph before a list begins, or the title above that."""
    first = document.line_at(start)
    index = next((n for n in range(first - 1, max(first - 12, -1), -1) if document.lines[n].opens), max(first - 12, 0))
    return document.starts[index - bool(index and _is_title(document.lines[index - 1].text))]


def _leave_closing_words(document: Document, last: Clause) -> None:
    """A paragraph after the end of a list, such as a proviso, belongs to the clause that holds the list."""
    final = list(last.walk())[-1]
    for index in range(document.line_at(final.start) + 1, document.line_at(last.end - 1) + 1):
        if document.lines[index].opens and document.lines[index - 1].text.endswith((".", ",", ";")):
            last.end = final.end = document.starts[index]
            return


def _split_sentence(document: Document, clause: Clause) -> None:
    """Items that run on inside a sentence: 'pro rata, (i) the Trustee's fee and (ii) the Agent's'."""
    items: list[Clause] = []
    for found in _INLINE.finditer(document.text, max(clause.body - 1, 0), clause.end):
        before = document.text[max(found.start() - 40, clause.body) : found.start()]
        if _AFTER_REFERENCE.search(before) or _BEFORE_REFERENCE.match(document.text, found.end()):
            continue
        for series, place in readings(found[1]).items():
            if place == len(items) + 1 and (not items or series == items[0].series):
                key, name = (*clause.key, found[1]), clause.name + found[0]
                items.append(Clause(key, name, *found.span(), series, place, clause, clause.end, inline=True))
                break
    if len(items) > 1 and len(clause.key) < limits.NESTING:
        for item, after in zip(items, [*(each.start for each in items[1:]), clause.end], strict=True):
            item.end = after
            _split_sentence(document, item)
        clause.children = items
