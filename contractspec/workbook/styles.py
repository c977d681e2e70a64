"""How a workbook looks. As is usual in financial models, what may be typed over is blue."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

from contractspec.io.numbers import decimal_places
from contractspec.workbook.sheets import Alert, Format, Shown

_FLAG = '"TRUE";"TRUE";"FALSE"'
"""LibreOffice would show a stored condition as 1 or 0."""
_LOOKS: dict[str, tuple[dict[str, Any], str | None]] = {
    "title": ({"bold": True, "size": 14, "color": "1F3864"}, None),
    "header": ({"bold": True, "color": "FFFFFF"}, "1F3864"),
    "section": ({"bold": True, "color": "1F3864"}, "DCE3F0"),
    "input": ({"color": "0000FF"}, "FFFBE6"),
    "total": ({"bold": True}, None),
    "detail": ({"color": "666666"}, None),
    "step": ({}, None),
    "plain": ({}, None),
}


def dress(cell: Any, look: str, number_format: str, align: str) -> None:
    font, fill = _LOOKS[look]
    cell.font, cell.number_format = Font(**{"name": "Calibri", "size": 10, **font}), number_format
    side = "left" if align == "wrap" else align
    cell.alignment = Alignment(horizontal=side, vertical="top", wrap_text=align == "wrap")
    if fill:
        cell.fill = PatternFill("solid", fgColor=fill)
    if look == "step":
        cell.border = Border(top=Side(style="thin", color="B4BCCB"))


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
            large = max(map(abs, numbers)) >= 1000
            return "#,##0" + _decimals(min(max(_needed(numbers), places * large), max(places, 4) if large else 8))


def _needed(numbers: Sequence[Fraction]) -> int:
    return max((8 if (places := decimal_places(number)) is None else places for number in numbers), default=0)


def _decimals(places: int) -> str:
    return "." + "0" * min(places, 15) if places else ""


def alert_rule(alert: Alert) -> Any:
    colour, fill = ("7F6000", "FFE699") if alert == "if_true" else ("9C0006", "FFC7CE")
    operator, value = {
        "if_positive": ("greaterThan", "0"),
        "if_true": ("equal", "TRUE"),
        "if_false": ("equal", "FALSE"),
    }[alert]
    return CellIsRule(operator, [value], font=Font(color=colour), fill=PatternFill("solid", bgColor=fill))  # type: ignore[no-untyped-call]
