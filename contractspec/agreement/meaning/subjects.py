"""What an amount that a clause names, such as 'the principal amount of the Class A Notes', is in the spec."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.vocabulary import Phrase, occurs, phrase_of
from contractspec.agreement.reading.amounts import Subject
from contractspec.agreement.reading.classes import classes_in
from contractspec.agreement.reading.words import REFERENCE
from contractspec.formula.syntax import Expression, parse
from contractspec.spec.steps import Action

_QUALIFIER = re.compile(
    r"(?i),| {2}| (?:as of|as at|at the|on (?:that|such|the|any|each)|for (?:that|such|the (?:related|immediately"
    r"|preceding))"
    r"|with respect to|in each case|after giving|before giving|at (?:that|such)|then\b|due\b|payable\b)"
)
_BALANCE = re.compile(
    r"(?i)(?:principal|note|certificate|invested) (?:amount|balance)s?\b|\bprincipal of\b|outstanding (?:amount"
    r"|balance)"
)
_ONLY_CLASSES = re.compile(r"(?i)(?:(?:the|and|class(?:es)?|notes|certificates|[A-Z](?:-?\w{1,2}){0,2})\b[, ]*)+")
_ALL_NOTES = re.compile(
    r"(?i)\bof (?:all )?(?:of )?(?:the )?(?:outstanding )?notes\b|^(?:the )?(?:aggregate |outstanding )*note balance"
)
_ON_DEPOSIT = re.compile(
    r"(?i)\b(?:on deposit|deposited therein|standing to the credit|balance of (?:funds|the \w+ (?:account|fund)))"
    r"|^its balance"
)
_WHEN = {
    "initial": re.compile(r"(?i)cut-? ?off|closing date|\binitial|\boriginal"),
    "opening": re.compile(r"(?i)first day|beginning|\bbegin\b|\bstart\b|\bopening\b"),
    "closing": re.compile(r"(?i)last day|\bend\b|\bending\b|\bclosing\b(?! date)"),
}
_SEVERAL = re.compile(r"(?i) and (?:the|any|all|unpaid) |, (?:accrued|any|all|the) ")
_TIME_WORDS = set(phrase_of("begin beginning start opening end ending closing initial original cutoff"))
_AMOUNTS = ("define", "parameters", "inputs", "schedules", "state", "pro_forma")


@dataclass(frozen=True)
class Referent:
    candidates: tuple[Expression, ...] = ()
    """The formulas that the words could stand for."""
    certain: bool = False
    """Whether they can stand for nothing else."""


def referent_of(context: Context, subject: Subject, account: str | None = None) -> Referent:
    """`account` is the one that 'the amount on deposit therein' would mean."""
    words, vocabulary = subject.words, context.vocabulary
    end = _QUALIFIER.search(words.plain)
    core = words.plain[: end.start() if end else None]
    if reference := REFERENCE.search(words.text[: len(words.plain.rstrip())]):
        return _paid_under(context, words.start + reference.start(), reference[1])
    if _SEVERAL.search(words.plain) and not classes_in(words.plain):
        return Referent()
    if _ON_DEPOSIT.search(words.plain):
        accounts = vocabulary.named_in(words.plain, "accounts") or ([account] if account else [])
        if accounts:
            return _formulas(
                [" + ".join(f"{name}.{when}" for name in accounts) for when in ("balance", "opening")],
                certain=len(accounts) == 1,
            )
    named = _timely(context, vocabulary.called(phrase_of(core), *_AMOUNTS), words.plain)
    if notes := _notes_meant(context, words.plain, core):
        field = "original" if _when(words.plain) == "initial" else "balance"
        return _formulas([" + ".join(f"{note}.{field}" for note in notes)], certain=field == "balance")
    similar = _timely(context, _similar(context, phrase_of(core), phrase_of(words.plain)), words.plain)
    steps = [f"{step}.{field}" for step in _steps_paying(context, named, phrase_of(core)) for field in ("due", "paid")]
    fees = [f"{name}.due" for name in vocabulary.called(phrase_of(core), "positions") if name not in vocabulary.classes]
    timed = [name for name in similar if _when(words.plain) and _when_of(context, name) == _when(words.plain)]
    return _formulas([*named, *timed, *steps, *fees, *(() if named else similar)], certain=bool(named or timed))


def _formulas(texts: Sequence[str], *, certain: bool) -> Referent:
    return Referent(tuple(map(parse, dict.fromkeys(texts))), certain and bool(texts))


def _when(text: str) -> str | None:
    found = [(match.start(), when) for when, pattern in _WHEN.items() if (match := pattern.search(text))]
    return min(found)[1] if found else None


def _when_of(context: Context, name: str) -> str | None:
    return _when(f"{context.vocabulary.rules[name].terms.label or ''} {name.replace('_', ' ')}")


def _timely(context: Context, names: list[str], text: str) -> list[str]:
    """The pool at the cut-off date is not the pool at the end of the month, though both have one name."""
    wanted = _when(text)
    allowed = (wanted,) if wanted == "initial" else (wanted, None)
    return [name for name in names if wanted is None or _when_of(context, name) in allowed]


def _untimed(phrase: Phrase) -> Phrase:
    """`pool_end` is short for the Pool Balance at the end of the period."""
    return tuple(word for word in phrase if word not in _TIME_WORDS)


def _similar(context: Context, core: Phrase, whole: Phrase) -> list[str]:
    vocabulary = context.vocabulary
    return [
        name
        for name in vocabulary.of_section(*_AMOUNTS)
        if any(occurs(phrase, whole) or (len(core) > 1 and occurs(core, phrase)) for phrase in vocabulary.phrases[name])
        or (_when_of(context, name) and any(_untimed(phrase) == core[:1] for phrase in vocabulary.phrases[name]))
    ]


def _notes_meant(context: Context, text: str, core: str) -> list[str]:
    classes = [each.name for each in classes_in(re.split(r"(?i)  |, (?:after|before)| on | as of", text)[0])]
    if classes and (_BALANCE.search(core) or _ONLY_CLASSES.fullmatch(core.strip())):
        return context.vocabulary.notes_in(classes)
    if not classes and _BALANCE.search(core) and _ALL_NOTES.search(core):
        return context.notes_proper
    return []


def _steps_paying(context: Context, named: list[str], core: Phrase) -> list[str]:
    """The named steps that pay a defined amount, whose `due` and `paid` a formula may read in its place."""
    found = []
    for rule in context.steps:
        if isinstance(rule.terms, Action) and rule.terms.name:
            own = (phrase_of(rule.terms.label or ""), phrase_of(rule.terms.name))
            says = any(occurs(core, phrase_of(context.reading(each).words.plain)) for each in rule.clauses[:1])
            if core in own or context.amount_of(rule) in named or (says and len(core) > 2):
                found.append(rule.terms.name)
    return found


def _paid_under(context: Context, at: int, citation: str) -> Referent:
    """'The amounts under clauses (4) and (6)' are what the steps that cite those clauses were due, or paid."""
    clauses = context.pair.bundle.find(citation, under=context.pair.clause_at(at).lineage()[:0:-1]).clauses
    names = [
        [rule.terms.name for rule in context.steps_for(each) if isinstance(rule.terms, Action)] for each in clauses
    ]
    if not clauses or not all(len(each) == 1 and each[0] for each in names):
        return Referent()
    return _formulas([" + ".join(f"{each[0]}.{field}" for each in names) for field in ("due", "paid")], certain=False)
