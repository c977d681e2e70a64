"""Ledgers on a terminal. A figure is never cut short or folded to fit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import TYPE_CHECKING, NamedTuple

from contractspec.cli.common import plain
from contractspec.io.numbers import PER_UNIT, readable_text

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.ledger.model import Ledger, LedgerLine, Payment, Period
    from contractspec.program.primitives import Value


class PrintedLine(NamedTuple):
    cells: Sequence[str]
    style: str = ""


def say(console: Console, text: str = "", style: str = "") -> None:
    _write(console, [(plain(text), style)])


def _write(console: Console, lines: Sequence[tuple[str, str]]) -> None:
    """Ready-made segments skip Rich's wrapping, which is unwanted here and would take most of a long run's time."""
    from rich.segment import Segment, Segments
    from rich.style import Style

    styled = [Segment(text, Style.parse(style) if style else None) for text, style in lines]
    console.print(Segments([each for line in styled for each in (line, Segment.line())]), crop=False)


def shown(value: Value | None, places: int) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else readable_text(value, places)


def _in_unit(value: Value, unit: str | None, places: int) -> str:
    if unit is None or isinstance(value, bool):
        return shown(value, places)
    return readable_text(value * PER_UNIT[unit], 0) + ("%" if unit == "percent" else unit)


def print_columns(console: Console, lines: Sequence[PrintedLine], align: str) -> None:
    """`align` has `<` or `>` for each column. Columns with nothing below the heading are left out."""
    from rich.cells import cell_len

    rows = [[" ".join(plain(cell).splitlines()) for cell in line.cells] for line in lines]
    columns = list(zip_longest(*rows, fillvalue=""))
    widths = {n: max(map(cell_len, column)) for n, column in enumerate(columns) if any(column[1:])}
    written = []
    for row, line in zip(rows, lines, strict=True):
        padded = [
            cell + gap if align[n] == "<" else gap + cell
            for n, cell in enumerate(row)
            if n in widths
            for gap in [" " * (widths[n] - cell_len(cell))]
        ]
        written.append((("  " + "  ".join(padded)).rstrip(), line.style))
    _write(console, written)


def print_listed(console: Console, heading: str, items: Sequence[str], style: str = "") -> None:
    """A heading and its items, folded only between items."""
    line = f"  {heading}:"
    for number, item in enumerate(items):
        if number and len(line) + len(item) + 2 > min(console.width, 120):
            say(console, line, style)
            line = "   "
        line += f" {item};" if number + 1 < len(items) else f" {item}"
    if items:
        say(console, line, style)


def print_ledger(console: Console, ledger: Ledger, *, brief: bool = False) -> None:
    """Every period. With `brief`, only the inputs, the triggers that are on, and what was due or paid."""
    for number, period in enumerate(ledger.periods):
        if number and not brief:
            say(console)
        print_period(console, period, ledger, brief=brief)


def print_period(console: Console, period: Period, ledger: Ledger, *, brief: bool = False) -> None:
    places, units = ledger.places, ledger.units

    def listed(figures: Mapping[str, Value]) -> list[str]:
        return [f"{name} {_in_unit(value, units.get(name), places)}" for name, value in figures.items()]

    say(console, period.title, "bold")
    given = {name: value for name, value in period.inputs.items() if value or not brief or len(period.inputs) <= 4}
    others = ["all others nil"] if len(given) < len(period.inputs) else []
    print_listed(console, "Inputs", listed(given) + others)
    print_listed(console, "Triggers on", [name for name, on in period.triggers.items() if on], "yellow")
    lines = [line for line in period.lines if line.applies]
    if brief:
        lines = [line for line in lines if not line.idle or (line is lines[-1] and not period.complete)]
    if lines:
        header = PrintedLine(("Clause", "To", "Due", "Paid", "Shortfall", "Cash left", "in"), "bold")
        print_columns(console, [header, *(row for line in lines for row in _rows(line, places, brief))], "<<>>>><")
    if period.complete:
        closing = {**period.balances, **period.accounts}
        changed = {name: value for name, value in closing.items() if value != period.opening.get(name, 0)}
        kept = {name: value for name, value in closing.items() if value or name in period.opening}
        carried = {name: value for name, value in period.unpaid.items() if name not in period.lapsed}
        print_listed(console, "Unpaid", listed(carried), "red")
        print_listed(console, "Lapsed (not paid, and no longer owed)", listed(period.lapsed), "yellow")
        print_listed(console, "Closing", listed(changed if brief else kept))


def _rows(line: LedgerLine, places: int, brief: bool) -> Iterator[PrintedLine]:
    def amounts(part: LedgerLine | Payment) -> tuple[str, str, str]:
        if part.sweep and part.shortfall:
            return "as cash allows", shown(part.paid, places), ""
        return shown(part.due, places), shown(part.paid, places), shown(part.shortfall, places)

    def style(part: LedgerLine | Payment, usual: str) -> str:
        return "red" if part.shortfall and not part.sweep else usual

    hidden = [
        each for each in line.payments if not each.paid and (each.sweep or (not each.due and (brief or line.idle)))
    ]
    parts = [each for each in line.payments if each not in hidden]
    alone = parts[0] if len(parts) == 1 and (parts[0].sweep or parts[0].due == line.due) else None
    payee = alone.payee if alone else _payees(line, listed=bool(parts))
    verb = "" if line.action in ("pay", "top_up") else f"{line.action.replace('_', ' ')}: "
    left = (shown(line.cash_left, places), line.account or "")
    cells = (line.clause or line.title, verb + payee, *amounts(alone or line), *left)
    yield PrintedLine(cells, style(alone or line, "dim" if line.idle else ""))
    for each in parts if len(line.payments) > 1 and not alone else ():
        yield PrintedLine(("", f"  {each.payee}", *amounts(each)), style(each, "dim"))
    for account, taken in line.taken.items():
        if taken and account != line.account:
            yield PrintedLine(("", f"  (of which from {account})", "", shown(taken, places)), "dim")


def _payees(line: LedgerLine, *, listed: bool) -> str:
    first, *others = [payment.payee for payment in line.payments] or ["in all"]
    if others and listed:
        return "in all"
    names = ", ".join([first, *others])
    return names if len(names) <= 30 or not others else f"{first} and {len(others)} more"


def print_side_by_side(console: Console, ledgers: Mapping[str, Ledger]) -> None:
    """Runs of one deal, or of two versions of it, with a column each. A star marks the rows that differ."""
    from contractspec.ledger.side_by_side import side_by_side

    places = max(ledger.places for ledger in ledgers.values())
    for periods in zip_longest(*(ledger.periods for ledger in ledgers.values())):
        lines = [PrintedLine(("", "", *ledgers, ""), "bold")]
        for row in side_by_side(periods, places):
            lines.append(
                PrintedLine((row.kind, row.name, *row.cells, "*" * row.differs), "yellow" if row.differs else "")
            )
        say(console, next(period for period in periods if period).title, "bold")
        print_columns(console, lines, "<<" + ">" * len(ledgers) + "<")


def print_problems(console: Console, ledger: Ledger) -> None:
    for problem in ledger.problems:
        say(console, f"stopped: {problem}", "bold red")
