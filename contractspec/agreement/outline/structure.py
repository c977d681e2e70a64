"""The clauses that begin a line: divisions, headings, numbered sections, defined terms and the items of lists."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from contractspec import limits
from contractspec.agreement.documents.headings import is_numbered, is_title
from contractspec.agreement.documents.model import OUTLINE_LEVEL, RUN_IN, Document, Line
from contractspec.agreement.numerals import BULLETS, DIVISIONS, ORDINAL, ORDINAL_WORD, ORDINALS, REFERRING, readings
from contractspec.agreement.outline.clauses import Clause, Key, number_key
from contractspec.agreement.outline.definitions import term_defined_by

AFTER_REFERENCE = re.compile(rf"(?i)(?:\b{REFERRING}|\(\w{{1,5}}\)(?:,| to| and| or| through))\s*$")
BEFORE_REFERENCE = re.compile(r"\s*(?:above|below|hereof|of this|inclusive|[,;.)]|(?:to|and|or|through)\s+\(\w{1,5}\))")
SPELT = re.compile(r"\b(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)\s?$")
"""As in 'within two (2) days'."""

_DIVISION = re.compile(rf"(?i)({DIVISIONS}) ([0-9]{{1,3}}|[IVX]{{1,5}}|[A-Z])(-[0-9]{{1,2}})?\b(?!\.\d)[ .:–—-]*")
_NUMBER = re.compile(
    r"(?P<word>(?i:section|clause|article|condition|§) ?)?"
    r"(?P<number>[1-9][0-9]{0,2}[A-Z]?(?:\.[0-9]{1,3}[A-Z]?){0,5}|(?<= )[IVXL]{1,7})"
    r"(?P<stop>[.:]| \.(?= [A-Z])|)(?: |$|(?=\())"
)
_MARK = re.compile(r" ?(?:\((?P<both>[0-9]{1,3}|[A-Za-z]{1,7})\)|(?P<one>[0-9]{1,3}|[A-Za-z]{1,5})[.)](?= |$)) ?")
_BULLET = re.compile(rf"([{BULLETS}]) ?")
_RUN_IN = re.compile(r"[A-Z][^.:;()]{0,90}[.:] ?(?=\((?:a|i|A|1)\))")
_ENDED = re.compile(r"(?:[.:;–—\]]|[;,] (?:and|or|plus|minus|less|then|and then))[\"”’)]?$")
_BROKEN_OFF = re.compile(r"(?:[.,;:]|; and|; or)[\"”’)\]]*$")
_MEASURE = re.compile(r"per ?cent|%|times\b|x\b|basis|to 1\b|million")
_LAST = re.compile(r"(?i)(?:finally|lastly|last|then|next|thereafter)\s*[,:]")
_ORDINAL_AND_MARK = re.compile(rf"{ORDINAL_WORD}(?= \(\w{{1,3}}\))")
_PAST_THE_TITLE = re.compile(r"[a-z]{3}\. +[A-Z][^.]*[a-z,]$")
"""As in 'Section 9.4 Rights. Notwithstanding anything', where the line breaks inside the first sentence."""
_POINTING = re.compile(r"\b(?:in|to|of|under|with|by|this)$")
_GLOSSARY = re.compile(r"(?i)defin|glossary|interpretation|usage")
_SAME_MARGIN = 8


def clauses_of(document: Document) -> tuple[Clause, list[int]]:
    """The whole document as a clause that holds the others, and where each unnumbered paragraph starts."""
    reader = _LineReader(document, is_numbered(document.lines), [root := Clause("document", "", 0, 0)])
    for index in range(len(document.lines)):
        reader.read(index)
    for clause in reader.open:
        clause.end = len(document.text)
    return root, reader.paragraphs


@dataclass
class _LineReader:
    document: Document
    numbered: bool
    open: list[Clause]
    """The clauses that hold the line being read, outermost first."""
    paragraphs: list[int] = field(default_factory=list)

    def read(self, index: int) -> None:
        lines, start = self.document.lines, self.document.starts[index]
        line, previous = lines[index], lines[index - 1] if index else Line(".", "")
        after_title = self.open[-1].start == self.document.starts[index - 1] and is_title(previous.text)
        after_title = after_title and not _PAST_THE_TITLE.search(previous.text)
        opens = line.opens or bool(previous.heading) or (after_title and self.open[-1].kind != "item")
        if line.row or (not opens and AFTER_REFERENCE.search(previous.text[-40:])):
            return
        fresh = opens or after_title or previous.text.isupper() or bool(_ENDED.search(previous.text[-20:]))
        at = self._division(line, start, fresh) or self._number(index, previous.text, fresh)
        if not at and line.heading and not (self.numbered and self._term(index, fresh=True)):
            return self._heading(line, start)
        if not at and (self._bullet(line, start) or self._term(index, fresh=fresh)):
            return
        at = at or (self._ordinal(line, start) if fresh else 0)
        while step := self._item(index, at, fresh or at > 0):
            at = step
        if at:
            return
        if opens and (previous.heading or previous.row or after_title or _BROKEN_OFF.search(previous.text[-12:])):
            self.paragraphs.append(start)

    def _close(self, depth: int, at: int) -> None:
        for clause in self.open[depth:]:
            clause.end = at
        del self.open[depth:]

    def _add(self, depth: int, clause: Clause) -> None:
        if depth < limits.NESTING:
            self._close(depth, clause.start)
            clause.parent = self.open[-1]
            self.open[-1].children.append(clause)
            self.open.append(clause)

    def _line_of(self, clause: Clause) -> Line:
        return self.document.lines[self.document.line_at(clause.start)]

    def _has_paragraph(self, clause: Clause) -> bool:
        """Whether an unnumbered paragraph has begun since the clause did."""
        return bool(self.paragraphs) and self.paragraphs[-1] > clause.body

    def _heading(self, line: Line, start: int) -> None:
        if self.numbered:
            return self._heading_among_numbers(line, start)
        holders = [0]
        for depth, clause in enumerate(self.open):
            if clause.kind in ("heading", "number", "division") and self._line_of(clause).heading > line.heading:
                holders.append(depth)
        title = line.text.rstrip(".:— ")
        self._add(
            holders[-1] + 1, Clause("heading", title, start, start + len(line.text), inline=line.heading == RUN_IN)
        )

    def _heading_among_numbers(self, line: Line, start: int) -> None:
        """A heading ends a list. It ends a section too, unless it is the section's title or a subtitle in it."""
        depth = next((n for n, each in enumerate(self.open) if each.kind in ("item", "term")), len(self.open))
        if line.heading > OUTLINE_LEVEL - 10 and self.open[-1].body + 1 < start:
            ranks = [self._line_of(each).heading if each.kind != "document" else OUTLINE_LEVEL for each in self.open]
            depth = max(n for n, rank in enumerate(ranks[:depth]) if rank > line.heading) + 1
            return self._add(depth, Clause("heading", line.text.rstrip(".:"), start, start + len(line.text)))
        if self.document.text[max(start - 3, 0) : start].rstrip('\n"”)').endswith("."):
            self._close(depth, start)
            self.paragraphs.append(start)

    def _division(self, line: Line, start: int, fresh: bool) -> int:
        found = _DIVISION.match(line.text)
        if not found or not fresh or not line.text[0].isupper() or not is_title(line.text):
            return 0
        if line.text[found.end() :][:1].islower() and not line.text.isupper() and not line.heading:
            return 0
        word = found[1].lower()
        if not self.numbered and (word == "part" or not line.heading):
            return 0
        outer = self.open[1].mark.lower() if len(self.open) > 1 and self.open[1].kind == "division" else "part"
        depth = 2 if word == "part" and not outer.startswith("part") else 1
        mark = f"{word.title()} {found[2]}{found[3] or ''}"
        if self.open[depth : depth + 1] and self.open[depth].mark == mark:
            return len(line.text)  # a running head
        self._add(depth, Clause("division", mark, start, start + len(line.text)))
        return len(line.text)

    def _number(self, index: int, before: str, fresh: bool) -> int:
        line, start = self.document.lines[index], self.document.starts[index]
        text = line.text
        if text.lower() in ("section", "article") and index + 1 < len(self.document.lines):
            text += " " + self.document.lines[index + 1].text  # the line broke after its first word
        if not (found := _NUMBER.match(text)):
            return 0
        key, rest = number_key(found["number"]), text[found.end() :]
        bare = "." not in found["number"] and not found["word"]
        words = re.sub(r"^(?:\(\w{1,5}\) ?)+", "", rest)
        if BEFORE_REFERENCE.match(words) or _MEASURE.match(words):
            return 0
        if found["word"] and found["stop"] and not rest and _POINTING.search(before[-12:]):
            return 0  # the sentence ends with a cross-reference, on a line of its own
        if not self.numbered and not (line.heading or (line.opens and not bare and words[:1].isupper())):
            return 0
        if not line.opens and any(each.kind == "term" for each in self.open) and found["word"] and words != rest:
            return 0  # a definition's line that happens to begin with a cross-reference
        sections = [clause for clause in self.open if clause.kind == "number"]
        last = sections[-1].key if sections else ()
        if key == last:
            return found.end() if fresh and words != rest else 0  # each item repeats it: 4.6(a), 4.6(b)
        follows, capital = _follows(last, key) or not sections, not words[:1].islower()
        if bare:
            titled = bool(line.heading) or (is_title(text) and bool(rest))
            if not (fresh or (titled and follows)) or not (titled or (found["stop"] and follows and capital)):
                return 0
            if not line.heading and self._continues_list(found["number"], before, text):
                return 0
        elif follows + fresh + (capital or words != rest) < 2 or (found["word"] and not capital and words == rest):
            return 0  # a line can begin with a cross-reference, so any one sign is not enough
        elif not follows and not line.opens and found["word"] and words != rest:
            return 0
        depth = max(n for n, each in enumerate(self.open) if self._holds(each, key, line)) + 1
        if len(key) > len(self.open[depth - 1].key) + 1:  # 4.6.1, in a document that has no line for 4.6
            self._add(depth, Clause("number", found["number"].rpartition(".")[0], start, start, key=key[:-1]))
            depth += 1
        self._add(depth, Clause("number", found["number"], start, start + found.end(), key=key))
        return found.end()

    def _holds(self, clause: Clause, key: Key, line: Line) -> bool:
        if clause.kind == "number":
            return len(clause.key) < len(key) and key[: len(clause.key)] == clause.key
        if clause.kind == "heading":
            return not self.numbered and self._line_of(clause).heading > line.heading
        return clause.kind in ("document", "division")

    def _continues_list(self, number: str, before: str, text: str) -> bool:
        """Whether a line such as `2. The fee` is an item under a clause, and not the next main clause."""
        if text.isupper() or not number.isdecimal():
            return False
        if number == "1":
            in_clause = self.open[-1].kind not in ("division", "document")
            return in_clause and not (is_title(text) and not before.endswith(":"))
        return any(each.series == "1." and each.place + 1 == int(number) for each in self.open) and not is_title(text)

    def _term(self, index: int, *, fresh: bool) -> bool:
        """Where a document is cited by headings, a definition is a clause of its own only in a glossary."""
        if not fresh:
            return False
        start = self.document.starts[index]
        holder = next(each for each in reversed(self.open) if each.kind not in ("item", "term"))
        in_glossary = bool(_GLOSSARY.search(self.document.text, holder.start, min(holder.body + 60, start)))
        if not in_glossary and not self.numbered:
            return False
        in_glossary &= self.document.lines[index].opens
        if not (term := term_defined_by(self.document.words(start, start + 250), in_glossary=in_glossary)):
            return False
        depth = next((n for n, clause in enumerate(self.open) if clause.kind == "term"), len(self.open))
        self._add(depth, Clause("term", term, start, start))
        return True

    def _bullet(self, line: Line, start: int) -> bool:
        if not (found := _BULLET.match(line.text)):
            return False
        clause, depth = Clause("item", "bullet 1", start, start + found.end(), series=found[1], place=1), len(self.open)
        alike = [(n, each) for n, each in enumerate(self.open) if each.series == found[1]]
        offsets = [(line.margin or 0) - (self._line_of(each).margin or 0) for _, each in alike]
        introduced = self.document.text[start - 2 : start - 1] == ":" and not self._has_paragraph(self.open[-1])
        if alike and not (introduced and offsets[-1] > _SAME_MARGIN):
            depth, before = alike[min(range(len(alike)), key=lambda n: abs(offsets[n]))]
            clause.place = 1 if self._ended_by_paragraph(before) else before.place + 1
        ordinal = ORDINAL.match(line.text, found.end())
        counted = ordinal and ORDINALS.index(ordinal[1].lower()) + 1 == clause.place
        clause.mark = ORDINALS[clause.place - 1] if counted else f"bullet {clause.place}"
        self._add(depth, clause)
        return True

    def _ended_by_paragraph(self, bullet: Clause) -> bool:
        if not self._has_paragraph(bullet):
            return False
        paragraph = self.document.lines[self.document.line_at(self.paragraphs[-1])]
        indented = (paragraph.margin or 0) > (self._line_of(bullet).margin or 0) + 2
        finished = self.document.text[self.paragraphs[-1] - 3 : self.paragraphs[-1]].rstrip('\n"”)').endswith(".")
        return paragraph.text.endswith(":") or (finished and not indented)

    def _ordinal(self, line: Line, start: int) -> int:
        """Paragraphs with no number, that begin 'first,' and 'second,'."""
        counted = [(n, each) for n, each in enumerate(self.open) if each.series == "first"][::-1]
        if ordinal := ORDINAL.match(line.text) or (line.opens and _ORDINAL_AND_MARK.match(line.text)):
            place = ORDINALS.index(ordinal[1].lower()) + 1
            if counted and counted[0][1].place == place > 1:
                return ordinal.end()  # 'fourth (a)' and 'fourth (b)' are one item
        elif (ordinal := _LAST.match(line.text)) and counted and line.opens and not self._has_paragraph(counted[0][1]):
            place = min(counted[0][1].place + 1, len(ORDINALS))
        else:
            return 0
        if place > 1 and counted:
            depth = next((n for n, each in counted if each.place + 1 == place), counted[0][0])
        elif place == 1 and (self.open[-1].kind != "item" or self.document.text[self.open[-1].body : start].strip()):
            restarts = counted and (self._has_paragraph(counted[0][1]) or self.document.text[start - 2] != ":")
            depth = counted[0][0] if restarts else len(self.open)
        else:
            return 0
        if not line.opens and self.open[-1].series not in ("", "first") and self.document.text[start - 2] != ":":
            return 0  # the line happens to break before a word that is counted inside a sentence
        self._add(depth, Clause("item", ORDINALS[place - 1], start, start, series="first", place=place))
        return ordinal.end()

    def _item(self, index: int, at: int, fresh: bool) -> int:
        text, start = self.document.lines[index].text, self.document.starts[index]
        if at and (heading := _RUN_IN.match(text, at)):
            at = heading.end()
        if not (found := _MARK.match(text, at)) or (found["one"] and (at or not fresh)):
            return 0
        mark = found["both"] or found["one"]
        reference = BEFORE_REFERENCE.match(self.document.text, start + found.end())
        if reference and at and reference[0] == "," and self.document.lines[index].opens:
            reference = None
        if reference and not (fresh and reference[0].endswith(")") and "(" in reference[0]):  # (b) to (i) the Agent
            return 0
        repeated = any(each.kind == "item" and each.mark == mark and each.start < start for each in self.open)
        if (
            repeated
            and text[found.end() :].startswith("(")
            and self.open[-1].start < start
            and self._goes_on(index, found.end())
        ):
            return found.end()  # the (a) of 4.6(a)(ii), written out in full
        options = {series + ("." if found["one"] else ""): place for series, place in readings(mark).items()}
        nested = self.open[-1].start >= start and at > 0
        if nested and self.open[-1].kind == "item" and not self._is_set_out(index, options):
            return 0
        if not (choice := self._choose(options, index, fresh=fresh, nested=nested)):
            return 0
        depth, series = choice
        self._add(depth, Clause("item", mark, start + at, start + found.end(), series=series, place=options[series]))
        return found.end()

    def _goes_on(self, index: int, at: int) -> bool:
        """Whether the mark at this position is the next of a list that is open."""
        found = _MARK.match(self.document.lines[index].text, at)
        options = readings(found["both"] or "") if found else {}
        return any(options.get(each.series) == each.place + 1 for each in self.open)

    def _is_set_out(self, index: int, options: dict[str, int]) -> bool:
        """Whether the (i) of a line that begins `(a) (i)` has its (ii) on a line of its own, or in the sentence."""
        start = self.document.starts[index]
        marks = re.findall(
            r"(?<=[ ])\((\w{1,5})\) ", self.document.text[start : start + len(self.document.lines[index].text)]
        )
        return not any(readings(mark).get(series) == place + 1 for mark in marks for series, place in options.items())

    def _choose(self, options: dict[str, int], index: int, *, fresh: bool, nested: bool) -> tuple[int, str] | None:
        """The depth and series of an item: the next of an open list, the first of a new one, or one after a gap."""
        line, before = self.document.lines[index], self.document.lines[index - 1].text
        lists = [] if nested else [(n, each) for n, each in enumerate(self.open) if each.series in options][::-1]
        following = [(n, each) for n, each in lists if options[each.series] == each.place + 1]
        first = next((series for series, place in options.items() if place == 1 and fresh), None)
        if following and not (first and self._second_comes_next(index)):
            if not fresh and (SPELT.search(before) or self._comes_again(index)):
                return None
            if len(following) > 1 and line.margin is not None:
                following.sort(key=lambda pair: abs((self._line_of(pair[1]).margin or 0) - (line.margin or 0)) // 8)
            return following[0][0], following[0][1].series
        term = max((n for n, clause in enumerate(self.open) if clause.kind == "term"), default=0)
        lists = [(n, each) for n, each in lists if n > term]
        if first and not line.opens and not nested and not before.endswith((":", "—")) and self._runs_on(index, first):
            return None
        if first:
            return self._depth_of_new_list([pair for pair in lists if pair[1].series == first], before), first
        if not fresh or (not line.opens and not nested and before.endswith((";", " and", " or")) and not lists):
            return None
        gaps = [(abs(options[each.series] - each.place), -n, each.series) for n, each in lists]
        if gaps and min(gaps)[0] <= 6 and (line.opens or not self._comes_again(index)):
            return -min(gaps)[1], min(gaps)[2]
        if options.get("a") == 24 or options.get("A") == 24:  # (x), (y) and (z) make a list of their own
            return len(self.open), "a" if "a" in options else "A"
        series = min(options, key=options.__getitem__, default=None)
        plausible = series and not series.endswith(".") and (options[series] <= 3 or nested)
        return (len(self.open), series) if series and plausible and (line.opens or nested) else None

    def _depth_of_new_list(self, alike: list[tuple[int, Clause]], before: str) -> int:
        """A list stands beside an earlier one that is counted in the same way, unless an item of that introduces it."""
        if not alike:
            return len(self.open)
        depth, item = alike[0]
        if self._has_paragraph(self.open[-1]):
            return depth if item.place > 1 and self._ends_list(item) else len(self.open)
        return depth if item is self.open[-1] and not before.endswith(":") else len(self.open)

    def _ends_list(self, item: Clause) -> bool:
        """An item that ends with a semicolon is not the last, whatever paragraphs follow it."""
        return not self.numbered or self.document.text[item.body : item.body + 1].islower()

    def _comes_again(self, index: int) -> bool:
        """Whether a paragraph soon begins with this line's mark, which shows that this one is inside a sentence."""
        mark = self.document.lines[index].text.split()[0]
        later = (line for line in self.document.lines[index + 1 : index + 60] if line.opens and _MARK.match(line.text))
        return next((line.text.split()[0] == mark for line in later), False)

    def _runs_on(self, index: int, series: str) -> bool:
        """Whether the second item of a list that begins this line is in the middle of a line."""
        start = self.document.starts[index]
        for found in re.finditer(r"(\s)\((\w{1,3})\)\s", self.document.text[start : start + 1_500]):
            if readings(found[2]).get(series) == 2:
                return found[1] == " "
        return False

    def _second_comes_next(self, index: int) -> bool:
        """Tells the (i) that opens a list from the (i) that follows (h)."""
        pattern = re.compile(r"(?i)\(?(ii|i|j)[.)]")
        marks = (pattern.match(line.text) for line in self.document.lines[index + 1 : index + 60])
        return next((found[1].lower() == "ii" for found in marks if found), False)


def _follows(last: Key, key: Key) -> bool:
    """Whether `key` is the next number after `last`, at any level."""
    for depth, part in enumerate(key):
        before = last[depth] if depth < len(last) else "0"
        if part != before:
            next_one = part.isdecimal() and before.isdecimal() and int(part) == int(before) + 1
            return next_one and all(later == "1" for later in key[depth + 1 :])
    return False
