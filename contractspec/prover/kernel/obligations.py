"""Steps of proof as named SMT-LIB files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from contractspec.io.numbers import exact_text
from contractspec.io.output import portable
from contractspec.prover.kernel.proof_rules import ProofStep
from contractspec.prover.kernel.smt.encoding import Script
from contractspec.prover.kernel.smt.lemmas import lemmas
from contractspec.prover.kernel.smt.terms import Space, Term

_PARTS = {"invariants": ("opening", "kept"), "two_periods": ("first", "next")}


def obligation_files(steps: Iterable[tuple[ProofStep, Sequence[Script]]]) -> dict[str, str]:
    """The numbers give the order. A file takes for granted only what files with lower numbers, or lemmas, prove."""
    files: dict[str, str] = {}
    for number, (step, scripts) in enumerate(steps, 1):
        subject = step.rule if step.rule in ("invariants", "facts") else portable(step.purpose)
        for part, script in zip(_parts(step), scripts, strict=True):
            files[".".join(filter(None, (subject, f"{number:03}", part, "smt2")))] = script.text
            files |= {name: lemma.text for name, lemma in lemmas(script.contracts).items()}
    return dict(sorted(files.items()))


def _parts(step: ProofStep) -> Sequence[str]:
    if step.rule == "many_periods":
        return [*(f"period{number + 1}" for number in range(step.depth)), "next"]
    return _PARTS.get(step.rule, ("",))


def invariants_in_words(steps: Iterable[ProofStep]) -> list[str]:
    terms = ((step.system.space, term) for step in steps if step.rule == "invariants" for term in step.terms)
    return [_infix(space, term).removeprefix("(").removesuffix(")") for space, term in terms]


def _infix(space: Space, term: Term) -> str:
    if isinstance(term, str):
        return term
    if isinstance(term, tuple):
        parts = [_infix(space, part) for part in term[1:] if part != "0"]
        return f"not {parts[0]}" if term[0] == "not" else f"({f' {term[0]} '.join(parts)})"
    node = space.graph.nodes[term]
    if node.op in ("const", "truth"):
        return exact_text(node.value) if node.op == "const" else str(node.value == 1).lower()
    return (
        re.sub(r"(state|parameter|calendar):", "", node.name) if not node.args else space.labels.get(term, f"v{term}")
    )
