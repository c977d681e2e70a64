"""A spec beside two drafts of its documents: the one that it was written from, and another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from contractspec.agreement.coverage.changes import changes_between
from contractspec.agreement.tracing.bundle import Bundle, bundle_of
from contractspec.agreement.tracing.locating import Copies, locate, named_files, sha256_of
from contractspec.agreement.tracing.pairing import pair_of
from contractspec.agreement.tracing.register import ClauseChange
from contractspec.agreement.tracing.results import Finding
from contractspec.errors import InputError, Problem, shorten
from contractspec.spec.agreement import documents_of
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.model import Spec, source_of, with_source


@dataclass(frozen=True)
class Redraft:
    """What follows for a spec from a new draft of its documents."""

    spec: Spec
    """Without the entries of its `agreement` section that name no clause of the new draft."""
    previous: tuple[str, ...] = ()
    changes: tuple[ClauseChange, ...] = ()
    findings: tuple[Finding, ...] = ()


def redraft_of(spec: Spec, current: Bundle, previous: Copies | None) -> Redraft:
    """With no `previous`, the earlier draft is the spec's own copy of a document, if that has the recorded SHA-256.

    A spec that records the SHA-256 of the new draft has been reviewed against it, so the changes are then no findings.
    """
    declared = documents_of(spec.agreement)
    files = {name: Path(part.file) for name, part in current.parts.items()}
    earlier = locate(spec, previous, otherwise=files) if previous else {**files, **_originals(spec, current)}
    if earlier.keys() != files.keys():
        hint = "Name the documents in the spec, under 'agreement: documents'."
        raise InputError(Problem("it is not clear which document each previous draft belongs to", hint=hint))
    if not previous and earlier == files:
        return Redraft(spec)
    old = bundle_of(earlier, declared)
    redrafted = [name for name, part in old.parts.items() if part.sha256 != current.parts[name].sha256]
    compared = tuple(part.file for name, part in old.parts.items() if name in redrafted or not redrafted)
    if all(name in declared and declared[name].sha256 == current.parts[name].sha256 for name in redrafted):
        return Redraft(spec, compared, tuple(changes_between(pair_of(spec, current), old, other_is_newer=False)))
    changes = changes_between(pair_of(spec, old), current, other_is_newer=True)
    findings = (*map(_finding, changes), *_lost_priorities(spec, current))
    return Redraft(_as_far_as_it_applies(spec, current), compared, tuple(changes), findings)


def _originals(spec: Spec, current: Bundle) -> dict[str, Path]:
    recorded = {name: each.sha256 for name, each in documents_of(spec.agreement).items() if each.sha256}
    return {
        name: path
        for name, path in named_files(spec).items()
        if name in recorded and recorded[name] != current.parts[name].sha256 and recorded[name] == sha256_of(path)
    }


def _finding(change: ClauseChange) -> Finding:
    again = [*change.rules, *(["the decision to leave it out"] if change.left_out else [])]
    message = f"{change}: {change.marked}" if change.edits else str(change)
    hint = f"Look again at {', '.join(again)}."
    rule = next(iter(change.rules), None)
    return Finding("clause_changed", message, rule, change.line, change.old, change.place, hint, file=change.file)


def _lost_priorities(spec: Spec, current: Bundle) -> Iterator[Finding]:
    for number, citation in enumerate(spec.agreement.priorities if spec.agreement else ()):
        if not current.find(citation).clauses:
            line = source_of(spec).line(("agreement", "priorities", number))
            message = f"the priority of payments {shorten(citation, 120)} is not in the new draft under that citation"
            yield Finding("unknown_clause", message, None, line, citation, None)


def _as_far_as_it_applies(spec: Spec, current: Bundle) -> Spec:
    if spec.agreement is None:
        return spec
    agreement = unchecked_copy(
        spec.agreement,
        priorities=tuple(each for each in spec.agreement.priorities if current.find(each).clauses),
        not_modelled={each: why for each, why in spec.agreement.not_modelled.items() if current.find(each).clauses},
        repeats={
            each: original
            for each, original in spec.agreement.repeats.items()
            if current.find(each).clauses and current.find(original).clauses
        },
    )
    return with_source(unchecked_copy(spec, agreement=agreement), source_of(spec))
