"""The chart of who gets each further unit of cash."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction

from contractspec.formula.references import owner_of, parse_reference
from contractspec.io.markup import Content, el, listed
from contractspec.io.numbers import readable_text
from contractspec.ledger.exact import Frame, RowError
from contractspec.program.lowering import lower
from contractspec.program.model import Program
from contractspec.prose.figures import share_text
from contractspec.prose.names import Names
from contractspec.prose.steps import claim_kind
from contractspec.report.marginal import Band, Ladder, cash_accounts, ladder
from contractspec.report.parts.common import aside
from contractspec.report.pictures.charts import Bar, cascade
from contractspec.report.pictures.svg import kinds_legend


def marginal_cash(names: Names, base: tuple[Frame, str] | None) -> Content:
    """`base` is a period to vary, and the words for it."""
    program = lower(names.spec, rounded=False)
    accounts = cash_accounts(program)
    if not accounts:
        return aside("No input of this deal is cash, so there is nothing to vary.")
    if base is None:
        return aside(
            "This chart needs one period's inputs. Give the deal's inputs, or add a worked example to the spec."
        )
    guide = (
        f"The exact engine ran one period many times, varying one account's cash and holding all else as in {base[1]}. "
        "Each row is a range of cash, and names who gains from a further unit within it. Figures are before the "
        "deal's own rounding, and differ in other periods."
    )
    return [aside(guide), [_account(names, program, base[0], account) for account in accounts]]


def _account(names: Names, program: Program, base: Frame, account: str) -> Content:
    title = f"Cash received into {names.label(account)}"
    try:
        found = ladder(program, base, account)
    except RowError as error:
        return [el("h3", title), aside(f"This cannot be drawn: {error.problems[0].cause}.")]
    if not found.bands:
        return [el("h3", title), aside("The spec allows only one amount, so there is nothing to vary.")]
    bars = [_bar(names, band, program.places) for band in found.bands]
    last = bars[-1]
    if len(bars) == 1:
        return [el("h3", title), el("p", f"Each unit from {last.figures} goes to: {last.label}.")]
    if (end := max(last.low, float(found.given)) * 1.25) < last.high:
        bars[-1] = replace(last, high=end, figures=last.figures.replace(" to ", " onwards, as far as was tried: "))
    first, *rest = cascade(
        f"Who gets each further unit of {title[0].lower() + title[1:]}", bars, mark=float(found.given) or None
    )
    head = [el("h3", title), aside(_notes(names, found, base)), kinds_legend(bar.kind for bar in bars)]
    return [el("div.together", head, first), rest]


def _notes(names: Names, found: Ladder, base: Frame) -> Content:
    places, state = base.program.places, base.program.state
    opening = {name: base.number(state[name].node) for name in names.spec.accounts if name in state}
    held = [[readable_text(cash, places), " in ", names.the(name)] for name, cash in opening.items() if cash]
    return [
        ["It is all taken to arrive as ", names.the(found.varied), "."],
        [" The period opens with ", listed(held), ", which may pay some steps without it."] if held else None,
        f" The dashed line is that period's own {readable_text(found.given, places)}." if found.given else None,
        None if found.exact else " Not every change of payee was found, so some shares are averages.",
        el("span.fault", " At some of these amounts the deal breaks a check.") if found.broken else None,
    ]


def _is_draw(name: str) -> bool:
    return parse_reference(name).field == "drawn"


def _gainer(names: Names, name: str) -> str:
    if _is_draw(name):
        return f"Smaller draw under {names.label(owner_of(name))}"
    if name in names.spec.accounts:
        return f"{'Kept' if names.spec.accounts[name].carries else 'Stranded'} in {names.label(name)}"
    return names.claim(name)


def _share(share: Fraction) -> str:
    if 0 < share <= 1:
        return "" if share == 1 else f" ({share_text(share)})"
    return f" ({'gains' if share > 0 else 'loses'} {abs(float(share)):.3g} for each unit)"


def _bar(names: Names, band: Band, places: int) -> Bar:
    def amount(cash: Fraction) -> str:
        return readable_text(round(cash, places), places)

    if band.jump:
        moves = (f"{_gainer(names, name)} {'up' if share > 0 else 'down'}" for name, share in band.shares.items())
        return Bar(
            f"Payments jump: {'; '.join(moves)}", f"at {amount(band.high)}", float(band.low), float(band.high), "record"
        )
    words = [_gainer(names, name) + _share(share) for name, share in band.shares.items()]
    kinds = {"transfer" if _is_draw(name) else claim_kind(names, name) for name in band.shares}
    kind = kinds.pop() if len(kinds) == 1 else "mixed"
    return Bar(
        "; ".join(words) or "Nobody",
        f"{amount(band.low)} to {amount(band.high)}",
        float(band.low),
        float(band.high),
        kind,
    )
