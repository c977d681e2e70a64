"""Reading an agreement from HTML, PDF, Word, Markdown or text, and refusing by its cause what cannot be read."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from contractspec import limits
from contractspec.agreement.documents.headings import with_headings
from contractspec.agreement.documents.html import html_lines
from contractspec.agreement.documents.language import require_english
from contractspec.agreement.documents.markdown import markdown_lines
from contractspec.agreement.documents.model import OUTLINE_LEVEL, Document, Line, Remark, document_of
from contractspec.agreement.documents.pdf import pdf_lines
from contractspec.agreement.documents.text import text_lines
from contractspec.agreement.documents.word import word_lines
from contractspec.errors import InputError, Problem
from contractspec.io.html import looks_like_html
from contractspec.io.pdf import is_pdf
from contractspec.io.text import decode

_SAVE_AS = "Save the agreement as .docx, .pdf, .html or .txt."
_REFUSED = (
    (b"\xd0\xcf\x11\xe0", "this is a legacy Word file (.doc), or an Office file with a password, and cannot be read"),
    (b"{\\rtf", "this is a Rich Text file (.rtf), which cannot be read"),
)
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8")
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_MARKDOWN_HEADING = re.compile(r"\s*(#{1,6}) ")
_LEADING_MARK = re.compile(r"^\s*(?:#+ |[-*•] +(?=\(\w{1,5}\)))")
_EMPHASIS = re.compile(r"(?<![\w*])(\*{1,2})([^\s*][^*]{0,300}(?<!\s))\1(?![\w*])")
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\x00-\x08\x0e-\x1b\x7f-\x9f]")


def parse_agreement(data: bytes, path: Path) -> Document:
    """A file's kind is told by its content, and Markdown by its name."""
    file = str(path)
    read, remarks, typeset = _lines(data, path)
    lines = [line for line in map(_tidy, read) if line.text]
    if not lines:
        hint = "If it is a scan, run text recognition (OCR) on it." if typeset else None
        raise InputError(Problem("the agreement holds no text", file, hint=hint))
    _check_length(sum(len(line.text) for line in lines), len(lines), file)
    document = document_of(with_headings(lines, typeset=typeset), remarks)
    require_english(document.text, file)
    return document


def _check_length(characters: int, lines: int, file: str) -> None:
    if characters > limits.AGREEMENT_CHARACTERS or lines > limits.AGREEMENT_LINES:
        limit = f"{limits.AGREEMENT_CHARACTERS:,} characters in {limits.AGREEMENT_LINES:,} lines"
        raise InputError(Problem(f"the agreement is too long (the limit is {limit})", file))


def _tidy(line: Line) -> Line:
    text = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), _INVISIBLE.sub("", line.text))
    # Bullets, and the marks of headings and emphasis, are often left in text that was pasted from elsewhere.
    if marked := _MARKDOWN_HEADING.match(text):
        line = replace(line, heading=OUTLINE_LEVEL - len(marked[1]), opens=True)
    text = _LEADING_MARK.sub("", text)
    text = " ".join((_EMPHASIS.sub(r"\2", text) if "*" in text else text).split())
    return line if text == line.text else replace(line, text=text)


def _lines(data: bytes, path: Path) -> tuple[Iterable[Line], list[Remark], bool]:
    """The lines, what a reader should know about them, and whether the file marks its headings."""
    file, suffix = str(path), path.suffix.lower()
    for start, cause in _REFUSED:
        if data.startswith(start):
            raise InputError(Problem(cause, file, hint=_SAVE_AS))
    if data.startswith(_PICTURES):
        raise InputError(Problem("this is a scan: a picture with no text", file, hint="Run text recognition on it."))
    if suffix == ".odt":
        raise InputError(Problem("this is an OpenDocument file (.odt), which cannot be read", file, hint=_SAVE_AS))
    if is_pdf(data) or suffix == ".pdf":
        return *pdf_lines(data, file), True
    if data.startswith(b"PK\x03\x04") or suffix == ".docx":
        return *word_lines(data, file), True
    is_markdown = suffix in (".md", ".markdown")
    if not is_markdown and (looks_like_html(data) or (suffix in (".htm", ".html") and b"</" in data)):
        return *html_lines(data, file), True
    text = decode(data, file, fallback="cp1252")
    if "\0" in text:
        raise InputError(Problem("this is not a text file", file, hint=_SAVE_AS))
    _check_length(len(text), text.count("\n"), file)
    return (markdown_lines(text) if is_markdown else text_lines(text)), [], is_markdown
