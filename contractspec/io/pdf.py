"""The text of a PDF, as lines that know where they stand on the page. This needs the `documents` extra."""

from __future__ import annotations

import ctypes
import re
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any, TypeVar

from contractspec import limits
from contractspec.errors import InputError, Problem, import_extra, shorten

_LINE = re.compile(r"[^\s\x02\ufffe](?:[^\r\n\x02\ufffe]*[^\s\x02\ufffe])?[\x02\ufffe]?")
"""PDFium marks a hyphen at the end of a line with a character of its own, and gives no line break after it."""
T = TypeVar("T")


@dataclass(frozen=True)
class PdfLine:
    """Positions are in points, from the page's lower left corner."""

    text: str
    left: float
    right: float
    baseline: float
    height: float
    bold: bool
    italic: bool


def is_pdf(data: bytes) -> bool:
    return data[:1024].lstrip().startswith(b"%PDF-")


def pdf_pages(data: bytes, file: str) -> Iterator[list[PdfLine]]:
    """Each page's lines, in the order in which they are drawn. A scanned page has none."""
    return read_pages(data, file, lambda api, page, text: list(_lines(api, text)))


def read_pages(data: bytes, file: str, read: Callable[[Any, Any, Any], T]) -> Iterator[T]:
    """What `read` makes of each page. It is given PDFium's functions, the page and the page's text."""
    pdfium = import_extra("pypdfium2", extra="documents", purpose="Reading a PDF")
    try:
        with closing(pdfium.PdfDocument(data)) as document:
            if len(document) > limits.AGREEMENT_PAGES:
                raise InputError(Problem(f"the PDF has too many pages (the limit is {limits.AGREEMENT_PAGES:,})", file))
            for page in document:
                with closing(page), closing(page.get_textpage()) as text:
                    yield read(pdfium.raw, page, text)
    except pdfium.PdfiumError as error:
        if "password" in str(error).lower():
            raise InputError(Problem("the PDF has a password", file, hint="Save a copy without one.")) from None
        raise InputError(Problem(f"this is not a PDF, or it is damaged ({shorten(str(error))})", file)) from None


def _lines(api: Any, page: Any) -> Iterator[PdfLine]:
    x, y, font = ctypes.c_double(), ctypes.c_double(), ctypes.create_string_buffer(128)
    for found in _LINE.finditer(page.get_text_range()):
        ends = [api.FPDFText_GetCharIndexFromTextIndex(page, at) for at in (found.start(), found.end() - 1)]
        first, last = (min(max(index, 0), page.count_chars() - 1) for index in ends)
        left, bottom, _, top = page.get_charbox(first, loose=True)
        api.FPDFText_GetCharOrigin(page, first, x, y)
        fonts = []
        for index in (first, last):
            font.value = b""
            api.FPDFText_GetFontInfo(page, index, font, len(font), None)
            fonts.append(font.value.lower())
        yield PdfLine(
            re.sub("[\x02\ufffe]", "-", found[0]),
            left,
            page.get_charbox(last, loose=True)[2],
            y.value,
            top - bottom,
            bold=all(b"bold" in name for name in fonts),
            italic=all(b"ital" in name or b"oblique" in name for name in fonts),
        )
