"""Verdicts for continuous integration: JUnit XML, Markdown for a pull request, and annotations on a spec's lines."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from xml.etree import ElementTree

from contractspec.agreement.tracing.results import Finding, Trace
from contractspec.cases.results import ModelCases
from contractspec.cases.wording import describe
from contractspec.errors import Problem, file_and_line, file_holding, shorten
from contractspec.io.numbers import exact_text, readable_text
from contractspec.io.text import without_commands
from contractspec.ledger.model import Ledger, Period
from contractspec.ledger.side_by_side import side_by_side
from contractspec.prover.diff.comparison import Comparison
from contractspec.prover.results import Counterexample, Proofs, Result, replays_of
from contractspec.prover.wording import skips_periods, some_periods

_PERIODS = 3
"""Of a longer counterexample, only the last periods are shown."""
_COMMENT = 60_000
"""GitHub refuses a comment of more than 65,536 characters."""
_PAIR = ("first run", "with more cash")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class _PeriodTable:
    """One period of a counterexample. The first two columns are words, and the others figures."""

    caption: str
    rows: Sequence[Sequence[str]]


def _tables(found: Counterexample, titles: Sequence[str]) -> Iterator[_PeriodTable]:
    ledgers = [Ledger(frames[max(len(found.runs[0]) - _PERIODS, 0) :]) for frames in replays_of(found)]
    for periods in zip_longest(*(ledger.periods for ledger in ledgers)):
        places = max(ledger.places for ledger in ledgers)
        if len(periods) == 1:
            yield _ledger(periods[0], places)
        else:
            aligned = side_by_side(periods, places)
            rows = [(row.kind, row.name, *row.cells, "differs" if row.differs else "") for row in aligned]
            yield _PeriodTable(next(period for period in periods if period).title, [("", "", *titles, ""), *rows])


def _ledger(period: Period, places: int) -> _PeriodTable:
    given = [
        f"{name} {'true' if value is True else readable_text(value, places)}"
        for name, value in period.inputs.items()
        if value
    ]
    if len(given) < len(period.inputs):
        given.append("all others nil" if given else "all nil")
    on = ", ".join(name for name, is_on in period.triggers.items() if is_on)
    rows = [["Clause", "To", "Due", "Paid", "Shortfall"]]
    for line in period.lines:
        for each in (each for each in line.payments if line.applies and (each.paid or (each.due and not each.sweep))):
            due, paid, short = (readable_text(amount, places) for amount in (each.due, each.paid, each.shortfall))
            amounts = ["as cash allows", paid, ""] if each.sweep and each.shortfall else [due, paid, short]
            rows.append([line.clause or line.title, each.payee, *amounts])
    caption = f"{period.title}. Inputs: {'; '.join(given) or 'none'}."
    if on:
        caption += f" Triggers on: {on}."
    return _PeriodTable(caption, rows if len(rows) > 1 else [])


def _story(found: Counterexample) -> list[str]:
    periods = len(found.runs[0])
    settings = " ".join(f"--set {name}={exact_text(value)}" for name, value in found.parameters.items())
    clause = f", at {found.clause}" if found.clause else ""
    last = replays_of(found)[-1][-1].tick.period if replays_of(found) else periods  # a table may start mid-life
    story = [f"In period {last}{clause}, {found.cause}."]
    if settings:
        story.append(f"It needs {settings}.")
    if periods > _PERIODS:
        story.append(f"The last {_PERIODS} periods are shown; --save writes the inputs of all.")
    return story


def headline(result: Result) -> str:
    """The verdict in a line."""
    line = f"{result.property} is {result.verdict}"
    if skips_periods(result):
        line += f" (checked in {some_periods(result.periods_checked)})"
    elif result.periods is not None:
        line += f" ({result.periods} periods)"
    if result.verdict == "proved" and result.rests_on:
        line += " on assumed or inferred terms"
    if result.follows_from:
        line += f" until {result.follows_from} is repaired"
    if result.verdict == "proved" and not result.expected:
        line += ", which the spec does not expect"
    if left_open(result):
        line += ": not proved, which the spec allows"
    return line


def _remarks(result: Result) -> list[str]:
    remarks = [*(f"Assuming {text}." for text in result.assuming), *result.notes]
    if result.label:
        remarks.append(f"The spec's label for this: {result.label.rstrip('.')}.")
    if result.because:
        lead = "This is expected" if result.expected and not _is_open(result) else "The spec says"
        remarks.append(f"{lead}: {result.because}")
    return remarks


def _account(result: Result) -> list[str]:
    story = _story(result.counterexample) if result.counterexample else []
    return [f"The claim: {result.statement.rstrip('.')}.", *story, *(each.strip() for each in _remarks(result))]


def _one_line(text: str) -> str:
    return without_commands(_UNPRINTABLE.sub("?", " ".join(text.split())))


def failure_text(result: Result) -> str:
    """A verdict as plain text, with any counterexample as a short ledger."""
    place = file_and_line(result.spec, result.line)
    lines = [_one_line(text) for text in (f"{place}: {headline(result)}", *_account(result))]
    for table in _tables(result.counterexample, _PAIR) if result.counterexample else ():
        rows = [[_one_line(cell) for cell in row] for row in table.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        padded = ([(c.ljust if n < 2 else c.rjust)(widths[n]) for n, c in enumerate(row)] for row in rows)
        lines += ["", _one_line(table.caption), *("  " + "  ".join(row).rstrip() for row in padded)]
    return "\n".join(lines)


def _is_open(result: Result) -> bool:
    return result.verdict in ("bounded", "undecided")


def left_open(result: Result) -> bool:
    """Whether it is unproved with the spec's leave. That fails no build, and must not show as a pass."""
    return result.expected and _is_open(result)


def _is_skipped(result: Result) -> bool:
    return left_open(result) or result.follows_from is not None


def junit(everything: Sequence[Proofs]) -> str:
    """A suite for each spec and a case for each property. A finding is a failure, and an open question an error."""

    def counts(results: Sequence[Result]) -> dict[str, str]:
        errors = [_is_open(result) for result in results if not result.expected and not _is_skipped(result)]
        return {"tests": str(len(results)), "failures": str(errors.count(False)), "errors": str(errors.count(True))}

    root = ElementTree.Element("testsuites", counts([r for p in everything for r in p.results]), name="contractspec")
    for proofs in everything:
        file = _one_line(_in_repository(proofs.spec))
        skipped = str(sum(map(_is_skipped, proofs.results)))
        suite = ElementTree.SubElement(root, "testsuite", counts(proofs.results), name=file, skipped=skipped)
        suite.set("file", file)
        listed = ElementTree.SubElement(suite, "properties")
        ElementTree.SubElement(listed, "property", name="spec_hash", value=proofs.spec_hash)
        for result in proofs.results:
            # JUnit's schema gives a case no file or line, so those begin the case's text.
            case = ElementTree.SubElement(suite, "testcase", classname=file, name=result.property)
            if _is_skipped(result):
                detail = ElementTree.SubElement(case, "skipped", message=headline(result))
            elif result.expected:
                detail = ElementTree.SubElement(case, "system-out")
            else:
                kind = "error" if _is_open(result) else "failure"
                detail = ElementTree.SubElement(case, kind, type=result.verdict, message=headline(result))
            detail.text = failure_text(result)
    return _xml(root)


def problem_junit(problems: Sequence[Problem]) -> str:
    """The faults that stop specs from loading, so that the report of an earlier run is not taken for this one's."""
    counts = {"tests": str(len(problems)), "failures": "0", "errors": str(len(problems))}
    root = ElementTree.Element("testsuites", counts, name="contractspec")
    suite = ElementTree.SubElement(root, "testsuite", counts, name="loading", skipped="0")
    for number, problem in enumerate(problems, 1):
        file = _one_line(_in_repository(problem.file or "contractspec"))
        case = ElementTree.SubElement(suite, "testcase", classname=file, name=f"fault {number}")
        ElementTree.SubElement(case, "error", message=_one_line(problem.cause)).text = _one_line(str(problem))
    return _xml(root)


def _xml(root: ElementTree.Element) -> str:
    ElementTree.indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ElementTree.tostring(root, encoding="unicode")}\n'


def _escaped(text: str) -> str:
    """Text that Markdown shows as written. A word joiner stops GitHub making mentions and links of it."""
    text = re.sub(r"[@#]|:(?=//|[a-z_+]+:)|(?<=\bwww)(?=\.)", "\\g<0>\u2060", _one_line(text))
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = re.sub(r"[\\`*\[\]|~$#]|(?<![^\W_])_|_(?![^\W_])|^[-+=](?![0-9])", r"\\\g<0>", text)
    return re.sub(r"^([0-9]+)([.)])(?= |$)", r"\1\\\2", text)


def _grid(rows: Sequence[Sequence[str]], words: int) -> str:
    """A table of cells that are already escaped. Columns after the first `words` are figures."""
    rule = ["---" if column < words else "--:" for column in range(len(rows[0]))]
    return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], rule, *rows[1:]))


def _ledger_blocks(found: Counterexample, titles: Sequence[str]) -> Iterator[str]:
    for table in _tables(found, titles):
        yield _escaped(table.caption)
        if table.rows:
            yield _grid([[_escaped(cell) for cell in row] for row in table.rows], 2)


def _fitted(blocks: Iterable[str]) -> str:
    text = ""
    for block in blocks:
        if len(text) + len(block) > _COMMENT:
            return f"{text}The rest is left out, to fit in a comment. The command prints all of it.\n"
        text += f"{block}\n\n"
    return text


def markdown(everything: Sequence[Proofs]) -> str:
    """For a pull request: the outcome, then each surprise with its counterexample, then each spec's verdicts."""
    results = [result for proofs in everything for result in proofs.results]
    surprises = [result for result in results if not result.expected and not result.follows_from]
    tally = ", ".join(f"{count} {verdict}" for verdict, count in Counter(r.verdict for r in results).items())
    outcome, unproved = f"{len(surprises)} not" if surprises else "all", sum(map(left_open, results))
    heading = f"## Proofs: {outcome} as expected"
    if unproved:
        heading += f", with {unproved} left unproved"
    blocks = [heading, f"{tally}."]
    for result in surprises:
        place = _in_repository(file_holding(result.line, result.spec))
        if result.line:
            place += f", line {result.line}"
        blocks += [f"### {_escaped(f'{place}: {headline(result)}')}", *map(_escaped, _account(result))]
        blocks += _ledger_blocks(result.counterexample, _PAIR) if result.counterexample else ()
    for proofs in everything:
        rows = [("Property", "Verdict", "Claim"), *map(_verdict_row, proofs.results)]
        blocks += [f"### {_escaped(_in_repository(proofs.spec))}", _grid(rows, 3)]
        blocks += [f"<details><summary>Assumptions</summary>\n\n{_escaped(' '.join(proofs.assumptions))}\n\n</details>"]
    return _fitted(blocks)


def problem_markdown(problems: Sequence[Problem]) -> str:
    return _fitted(["## Proofs: a spec does not load", *(_escaped(str(problem)) for problem in problems)])


def _verdict_row(result: Result) -> tuple[str, str, str]:
    if not result.expected:
        verdict = f"**{result.verdict}**"
    elif _is_open(result):
        verdict = f"{result.verdict}: not proved, which the spec allows"
    else:
        verdict = "proved" if result.verdict == "proved" else f"{result.verdict}, as expected"
    claim = " ".join([result.statement.rstrip(".") + ".", *_remarks(result)])
    return _escaped(result.property), verdict, _escaped(claim)


def diff_markdown(comparison: Comparison, old: str, new: str) -> str:
    """For a pull request: what a change does to each position, with a witness as two ledgers side by side."""
    outcome = {True: "proved equivalent", False: "payments can change", None: "undecided"}[comparison.equivalent]
    blocks = [f"## {_escaped(f'{_in_repository(new)} against {old}')}: {outcome}", *map(_escaped, comparison.notes)]
    if comparison.equivalent:
        return _fitted([*blocks, _escaped(comparison.statement)])
    rows = [("Position", "Paid in all, new against old", "Seen")]
    for name, each in comparison.positions.items():
        change = each.change.replace("_", " ")
        seen = [word for word, moved in (("less", each.can_be_less), ("more", each.can_be_more)) if moved]
        rows.append((_escaped(name), change if each.change == "same" else f"**{change}**", " and ".join(seen)))
    blocks.append(_grid(rows, 3))
    if found := comparison.counterexample:
        blocks += [*map(_escaped, _story(found)), *_ledger_blocks(found, ("old", "new"))]
    return _fitted(blocks)


def result_annotations(everything: Sequence[Proofs]) -> str:
    """GitHub's workflow commands: an error for each finding, and a warning for each open question, allowed or not."""
    return "".join(
        _command("warning" if _is_open(r) else "error", r.spec, r.line, headline(r), "\n".join(_account(r)))
        for proofs in everything
        for r in proofs.results
        if (not r.expected or _is_open(r)) and not r.follows_from
    )


def trace_annotations(traced: Trace) -> str:
    """An error for each finding. A stale entry of `not_modelled`, or a fault in the document, is a warning."""
    commands = [
        _command("error", traced.spec, each.line, each.kind.replace("_", " ").capitalize(), _finding_text(each))
        for each in traced.findings
    ]
    if register := traced.coverage:
        commands += [_command("warning", traced.spec, each.line, "Stale entry", str(each)) for each in register.stale]
        commands += [
            _command("warning", traced.spec, None, "Fault in the document", f"{each}\nSee {each.file}, {each.place}.")
            for each in register.defects
        ]
    return "".join(commands)


def _finding_text(finding: Finding) -> str:
    place = f"See {finding.file}, {finding.place}." if finding.place else None
    return "\n".join(filter(None, [finding.message, place, finding.hint]))


def case_annotations(made: ModelCases, file: str) -> str:
    """A warning for each situation that no test case reaches, unless it is proved to be impossible."""
    missed = (each.situation for each in made.unreached if each.reason == "not_found")
    return "".join(_command("warning", file, each.line, "No test case was found", describe(each)) for each in missed)


def problem_annotations(problems: Iterable[Problem]) -> str:
    """The same for the faults that stop a spec from loading."""
    return "".join(_command("error", each.file, each.line, "The spec does not load", str(each)) for each in problems)


def _command(level: str, file: str | None, line: int | None, title: str, message: str) -> str:
    def data(text: str) -> str:
        text = without_commands(text.replace("\r", "\n"))
        return _UNPRINTABLE.sub("?", text.replace("%", "%25").replace("\n", "%0A"))

    named = {
        "file": file and _in_repository(file_holding(line, file)),
        "line": file and str(line or 1),
        "title": shorten(title, 200),
    }
    fields = ",".join(f"{k}={data(v).replace(':', '%3A').replace(',', '%2C')}" for k, v in named.items() if v)
    return f"::{level} {fields}::{data(message)}\n"


def _in_repository(file: str) -> str:
    """GitHub places a file by its path from the top of the checkout, wherever the command ran."""
    path, top = Path(file), Path(os.environ.get("GITHUB_WORKSPACE", "")).resolve()
    if os.path.isfile(file) and path.resolve().is_relative_to(top):  # noqa: PTH113
        return path.resolve().relative_to(top).as_posix()
    return file
