"""How a workbook looks. As is usual in financial models, what may be typed over is blue."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from contractspec.io.numbers import decimal_places
from contractspec.workbook.sheets import Alert, Format, Look, Shown

Alignment = Literal["left", "right", "wrap"]
Properties = dict[str, str | int | bool]
"""A format, as XlsxWriter takes it."""

_FLAG = '"TRUE";"TRUE";"FALSE"'
"""LibreOffice would show a stored condition as 1 or 0."""
_LOOKS: dict[str, Properties] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#1F3864"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"},
    "section": {"bold": True, "font_color": "#1F3864", "bg_color": "#DCE3F0"},
    "input": {"font_color": "#0000FF", "bg_color": "#FFFBE6"},
    "total": {"bold": True},
    "detail": {"font_color": "#666666"},
    "step": {"top": 1, "top_color": "#B4BCCB"},
    "plain": {},
}
_RED: Properties = {"font_color": "#9C0006", "bg_color": "#FFC7CE"}
_AMBER: Properties = {"font_color": "#7F6000", "bg_color": "#FFE699"}
ALERTS: dict[Alert, tuple[str, str, Properties]] = {
    "if_positive": (">", "0", _RED),
    "if_true": ("==", "TRUE", _AMBER),
    "if_false": ("==", "FALSE", _RED),
}
"""For each alert: a comparison, what the cell is compared with, and how the cell then looks."""


class Style(NamedTuple):
    look: Look | Literal["title", "header"]
    number_format: str = "General"
    align: Alignment = "left"
    quoted: bool = False
    """Whether the text stays text when the cell is edited, although it begins like a formula."""

    def properties(self) -> Properties:
        common: Properties = {
            "font_name": "Calibri",
            "font_size": 10,
            "num_format": self.number_format,
            "align": "right" if self.align == "right" else "left",
            "valign": "top",
            "text_wrap": self.align == "wrap",
            "quote_prefix": self.quoted,
        }
        return common | _LOOKS[self.look]


def number_format(kind: Format | None, values: Sequence[Shown], places: int) -> str:
    """With no kind, one that suits the values."""
    numbers = [value for value in values if isinstance(value, Fraction)]
    match kind:
        case "money":
            shown = "#,##0" + _decimals(places)
            return f'{shown};-{shown};"–"'
        case "percent":
            return "0" + _decimals(min(max(_needed(numbers) - 2, 2), 6)) + "%"
        case "whole":
            return "0"
        case "date":
            return "yyyy-mm-dd"
        case "flag":
            return _FLAG
        case "number" | None:
            if not numbers:
                return _FLAG
            if not any(numbers):
                return "#,##0.00######"
            fewest, most = (places, max(places, 4)) if max(map(abs, numbers)) >= 1000 else (0, 8)
            return "#,##0" + _decimals(min(max(_needed(numbers), fewest), most))


def _needed(numbers: Sequence[Fraction]) -> int:
    return max((8 if (places := decimal_places(number)) is None else places for number in numbers), default=0)


def _decimals(places: int) -> str:
    return "." + "0" * min(places, 15) if places else ""
