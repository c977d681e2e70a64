"""Markdown as its reader sees it: without the marks, and with ordered lists counted."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from contractspec.agreement.documents.model import OUTLINE_LEVEL, Line

_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_RULE = re.compile(r"[-=_*:|\s]{3,}|\s*(?:```|~~~).*")
_ORDERED = re.compile(r"( *)([0-9]{1,4})([.)] .*)")
_INLINE = (
    (re.compile(r"~~[^~]*~~|\[\^\w+\]"), ""),
    (re.compile(r"!?\[([^\[\]]*)\]\([^()\s]*\)"), r"\1"),
    (re.compile(r"</?(?:a|b|i|u|em|strong|span|sup|sub)\b[^<>]*>"), ""),
    (re.compile(r"</?(?:br|p|div)\b[^<>]*>|(?<!\\)\||\\$"), " "),
    (re.compile(r"(?<![\\\s*])\*+|(?<![\\*])\*+(?![\s*])|(?<![\w\\])_+|(?<![\\_])_+(?!\w)|(?<!\\)`"), ""),
    (re.compile(r"\\([!-/:-@\[-`{-~])"), r"\1"),
)


def markdown_lines(text: str) -> Iterator[Line]:
    blank = True
    lists: dict[int, tuple[int, int]] = {}
    for number, raw in enumerate(_COMMENT.sub(lambda found: "\n" * found[0].count("\n"), text).split("\n"), 1):
        raw = re.sub(r"^(?: *> ?)+", "", raw.expandtabs(4))
        if not raw.strip() or _RULE.fullmatch(raw):
            blank = True
            continue
        if item := _ORDERED.fullmatch(raw):
            raw = f"{_count(lists, len(item[1]), int(item[2]))}{item[3]}"
        elif blank and not raw.startswith(" "):
            lists.clear()
        mark = re.match(r" *(?:(#{1,6}) +|[-+*] +|\|)", raw)
        heading = OUTLINE_LEVEL - len(mark[1]) if mark and mark[1] else 0
        words = raw[mark.end() :] if mark else raw
        for pattern, replacement in _INLINE:
            words = pattern.sub(replacement, words)
        if mark and mark[0].strip() in ("-", "+", "*") and not re.match(r"\(?\w{1,5}[.)]|\d", words):
            words = f"• {words}"
        margin = 6.0 * (len(raw) - len(raw.lstrip()))
        yield Line(html.unescape(words), f"line {number}", blank or bool(mark or item), heading, margin)
        blank = bool(heading)


def _count(lists: dict[int, tuple[int, int]], indent: int, written: int) -> int:
    """A list written `1.`, `1.`, `1.` is shown as 1, 2, 3. `lists` has the last number written and shown, by indent."""
    for deeper in [each for each in lists if each > indent]:
        del lists[deeper]
    before, shown = lists.get(indent, (-1, 0))
    lists[indent] = (written, shown + 1 if written == before else written)
    return lists[indent][1]
