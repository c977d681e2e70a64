"""Verdicts and counterexamples on a terminal."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from contractspec.cli.ledgers import print_ledger, print_side_by_side, say
from contractspec.errors import file_and_line
from contractspec.io.numbers import exact_text
from contractspec.prover.results import replays_of

if TYPE_CHECKING:
    from rich.console import Console

    from contractspec.prover.results import Counterexample, Proofs, Result
    from contractspec.spec.dependencies import UnsettledTerm

_NAMED = 3
_SHOWN = 6
"""Of a longer counterexample, only the last periods are printed."""


def print_proofs(screen: Console, proofs: Proofs, *, expected_too: bool = False) -> None:
    """Verdicts, then the counterexamples that are a surprise."""
    say(screen, proofs.spec, "bold")
    width = max(len(result.property) for result in proofs.results)
    first_to_rest_on: dict[tuple[UnsettledTerm, ...], str] = {}
    for result in proofs.results:
        style = _style(result)
        say(screen, f"  {result.verdict:9} {result.property:{width}}  {result.statement}", style)
        first = first_to_rest_on.setdefault(result.rests_on, result.property)
        for note in _notes(result, first, with_reasons=expected_too):
            print_wrapped(screen, note, 12, "dim" if result.expected else style)
    for result in proofs.results:
        if result.counterexample and (expected_too or not result.expected):
            found = result.counterexample
            place = file_and_line(proofs.spec, found.line)
            say(screen)
            say(screen, ": ".join(filter(None, (place, found.clause, f"{result.property} is refuted"))), "bold red")
            print_counterexample(screen, found, ("first run", "with more cash"))


def _style(result: Result) -> str:
    if result.expected or result.follows_from:
        return ""
    return "yellow" if result.verdict in ("bounded", "undecided") else "bold red"


def _notes(result: Result, first: str, *, with_reasons: bool) -> list[str]:
    """`first` is the first property that rests on the same assumed terms. A long list of them is given only there."""
    from contractspec.prover import wording

    notes = [f"The spec's label for this: {result.label}"] if result.label else []
    notes += [*(f"Assuming {text}." for text in result.assuming), *result.notes]
    if with_reasons:
        notes += [f"{term.name} is {term.basis}: {term.reason}" for term in result.rests_on]
    elif len(result.rests_on) > _NAMED and first != result.property and wording.unsettled(result.rests_on) in notes:
        place = notes.index(wording.unsettled(result.rests_on))
        notes[place] = f"This rests on the same assumed or inferred terms as {first}."
    if result.because and result.expected:
        notes.append(f"This is expected. {result.because}")
        if found := result.counterexample:
            notes.append(f"For example, in period {len(found.runs[0])}, {found.cause}.")
    elif result.because and result.verdict == "proved":
        notes.append("The spec expects this not to hold. If it now should, remove its 'expect'.")
    return notes


def print_wrapped(screen: Console, text: str, indent: int, style: str = "") -> None:
    for line in textwrap.wrap(text, max(min(screen.width, 120) - indent, 30)):
        say(screen, " " * indent + line, style)


def print_counterexample(screen: Console, found: Counterexample, titles: Sequence[str]) -> None:
    from contractspec.ledger.model import Ledger

    periods = len(found.runs[0])
    last = replays_of(found)[-1][-1].tick.period  # a table that starts mid-life has fewer rows than that
    print_wrapped(screen, f"In period {last}, {found.cause}.", 0)
    if found.parameters:
        say(
            screen,
            "It needs " + " ".join(f"--set {name}={exact_text(value)}" for name, value in found.parameters.items()),
        )
    if periods > _SHOWN:
        say(screen, f"These are the last 3 of {periods} periods. Use --save for all the inputs.", "dim")
    ledgers = [Ledger(frames[-3:] if periods > _SHOWN else frames) for frames in replays_of(found)]
    if len(ledgers) == 1:
        print_ledger(screen, ledgers[0], brief=True)
    else:
        print_side_by_side(screen, dict(zip(titles, ledgers, strict=True)))
        say(screen, "  Inputs and payments that are not shown are nil.", "dim")


def tally(verdicts: Iterable[str]) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in Counter(verdicts).items())
