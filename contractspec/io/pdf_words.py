"""The words that a reader sees on each page of a PDF, placed as the page is shown, so that tables can be rebuilt."""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from contractspec.io.pdf import read_pages

_HYPHENS = (0x02, 0xAD, 0xFFFE)
"""PDFium marks a hyphen at the end of a line with a character of its own."""
_GRID = 20_000
"""PDFium turns a point on the page into whole numbers. This many span the page's longer side."""
_PICTURE = 1_200
"""Pixels along the longer side, when a page is drawn to see what lies behind pale text."""
_PALE = 225
_CONTRAST = 70
"""Both are on the scale from 0, which is black, to 255."""


class PdfWord(NamedTuple):
    """Positions are in points, from the upper left corner of the page as it is shown."""

    text: str
    left: float
    right: float
    baseline: float
    height: float
    bold: bool


def pdf_words(data: bytes, file: str) -> Iterator[list[PdfWord]]:
    """Each page's words. Invisible text, such as that laid over a scan, is left out, and so is white text on white."""
    return read_pages(data, file, lambda api, page, text: list(_ShownPage(api, page, text).words()))


class _Letter(NamedTuple):
    number: int
    character: str
    left: float
    right: float
    baseline: float
    height: float


def _follows(before: _Letter, letter: _Letter) -> bool:
    """Whether a letter stands just after another, on the same line. A raised footnote mark does not."""
    height = max(before.height, letter.height)
    is_level = abs(letter.baseline - before.baseline) <= 0.15 * height
    return is_level and before.left - 0.15 * height <= letter.left <= before.right + 0.2 * height


class _ShownPage:
    def __init__(self, api: Any, page: Any, text: Any) -> None:
        self._api, self._page, self._text = api, page, text
        width, height = page.get_size()
        self._side: float = max(width, height, 1)
        self._grid = round(_GRID * width / self._side), round(_GRID * height / self._side)
        self._origin = self._through_pdfium(0, 0)
        self._axes = [
            (self._through_pdfium(*end) - self._origin) / self._side for end in ((self._side, 0), (0, self._side))
        ]

    def _through_pdfium(self, x: float, y: float) -> complex:
        across, down = ctypes.c_int(), ctypes.c_int()
        self._api.FPDF_PageToDevice(self._page, 0, 0, *self._grid, 0, x, y, across, down)
        return complex(across.value, down.value) * self._side / _GRID

    def _shown(self, x: float, y: float) -> complex:
        """Across, with down as the imaginary part. A wide report is often drawn on its side, on a turned page."""
        return self._origin + x * self._axes[0] + y * self._axes[1]

    def words(self) -> Iterator[PdfWord]:
        """PDFium's own spaces cannot be trusted: it may join a dash to the figure on the line above."""
        word: list[_Letter] = []
        for letter in self._letters():
            if word and (letter is None or not _follows(word[-1], letter)):
                yield from self._word(word)
                word = []
            if letter:
                word.append(letter)
        if word:
            yield from self._word(word)

    def _letters(self) -> Iterator[_Letter | None]:
        """None stands for a space."""
        api, text = self._api, self._text.raw
        x, y, box = ctypes.c_double(), ctypes.c_double(), api.FS_RECTF()
        for index in range(self._text.count_chars()):
            code = api.FPDFText_GetUnicode(text, index)
            character = "-" if code in _HYPHENS else chr(min(code, sys.maxunicode))
            if character.isspace() or not character.isprintable():
                yield None
                continue
            api.FPDFText_GetLooseCharBox(text, index, box)
            api.FPDFText_GetCharOrigin(text, index, x, y)
            one, other = self._shown(box.left, box.top), self._shown(box.right, box.bottom)
            left, right = sorted((one.real, other.real))
            yield _Letter(index, character, left, right, self._shown(x.value, y.value).imag, abs(one.imag - other.imag))

    def _word(self, letters: list[_Letter]) -> Iterator[PdfWord]:
        first, font = letters[0], ctypes.create_string_buffer(128)
        self._api.FPDFText_GetFontInfo(self._text, first.number, font, len(font), None)
        word = PdfWord(
            "".join(letter.character for letter in letters),
            first.left,
            letters[-1].right,
            first.baseline,
            max(letter.height for letter in letters),
            b"bold" in font.value.lower(),
        )
        if not self._is_hidden(first.number, word):
            yield word

    def _is_hidden(self, index: int, word: PdfWord) -> bool:
        api = self._api
        mode = api.FPDFTextObj_GetTextRenderMode(api.FPDFText_GetTextObject(self._text, index))
        if mode == api.FPDF_TEXTRENDERMODE_INVISIBLE:
            return True
        red, green, blue, opacity = (ctypes.c_uint() for _ in range(4))
        if not api.FPDFText_GetFillColor(self._text, index, red, green, blue, opacity):
            return False
        if min(red.value, green.value, blue.value) < _PALE:
            return opacity.value == 0
        # White letters on a dark band are a heading. The middle of the word is looked at, to stay clear of rules.
        scale, middle = _PICTURE / self._side, word.baseline - word.height / 4
        row = self._picture[max(round(middle * scale), 0) :][
            :1, max(round(word.left * scale), 0) : round(word.right * scale) + 1
        ]
        return not row.size or bool((row < 255 - _CONTRAST).mean() < 0.2)

    @cached_property
    def _picture(self) -> Any:
        return self._page.render(scale=_PICTURE / self._side, grayscale=True).to_numpy().copy()
