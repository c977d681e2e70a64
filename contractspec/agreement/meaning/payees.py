"""Who a clause's steps pay, and in what order, against who the clause says is paid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from contractspec.agreement.meaning.aspects import AspectCheck, agrees, differs, not_read
from contractspec.agreement.meaning.context import Context
from contractspec.agreement.meaning.vocabulary import Phrase, phrase_of
from contractspec.agreement.reading.classes import includes
from contractspec.agreement.reading.payments import PaymentReading, Sharing
from contractspec.agreement.reading.words import Words
from contractspec.agreement.tracing.rules import Rule
from contractspec.formula.references import Reference, parse_reference
from contractspec.spec.queries import destination_of, parts_of
from contractspec.spec.steps import InOrder, Limited, Operation, Pay, Payee, ProRata
from contractspec.spec.terms import Fee, Note

SHARING_WORDS = ("order", "pro rata", "rateabl", "ratabl", "sequential", "in turn", "share", "rank")
_SHARING = {"pro_rata": "pro rata", "in_order": "in turn"}
_MOST_RANKED = 60
_COMMON = set(phrase_of("fee expenses amount due account payment distribution other class note holder"))


@dataclass(frozen=True)
class Paid:
    """One claim that a step pays."""

    rule: Rule
    claim: Reference
    path: tuple[tuple[Sharing | None, int], ...]
    """Where it stands in the step's payees: at each level, how that level shares, and its place there."""
    within: tuple[str, ...]
    limited: bool


def paid_by(context: Context, rule: Rule) -> list[Paid]:
    def under(
        payee: Payee, path: tuple[tuple[Sharing | None, int], ...], within: tuple[str, ...], limited: bool
    ) -> Iterator[Paid]:
        if isinstance(payee, str) and payee in context.spec.groups:
            yield from under(context.spec.groups[payee], path, within, limited)
        elif isinstance(payee, str):
            yield Paid(rule, parse_reference(payee), path, within, limited)
        elif isinstance(payee, Limited):
            yield from under(payee.pay, path, (*within, *payee.within), limited or payee.amount is not None)
        else:
            sharings: dict[type, Sharing] = {InOrder: "in_order", ProRata: "pro_rata"}
            for place, part in enumerate(parts_of(payee)):
                yield from under(part, (*path, (sharings.get(type(payee)), place)), within, limited)

    step = rule.terms
    if isinstance(step, Pay):
        return list(under(step.pay, (), step.within, step.amount is not None or step.down_to is not None))
    into = destination_of(step) if isinstance(step, Operation) else None
    return [Paid(rule, Reference(into), (), (), True)] if into else []


def check_payees(
    context: Context, reading: PaymentReading, paid: Sequence[Paid], *, whole: bool
) -> Iterator[AspectCheck]:
    """`whole` says that these steps are all that carry the clause out, so that a payee whom they omit is missing."""
    notes = [each for each in paid if each.claim.owner in context.vocabulary.classes]
    others = [each for each in paid if each not in notes]
    if notes:
        yield from _check_classes(context, reading, notes, whole=whole)
    if others:
        yield from _check_parties(context, reading, others, paid, whole=whole)
    yield from _check_ranks(context, reading, paid)


def _kind(claim: Reference) -> str:
    return "interest" if claim.is_interest or claim.claim == "carry_forward" else "principal"


def _leaves(reading: PaymentReading, above: PaymentReading | None = None) -> Iterator[PaymentReading]:
    """The parts that have none of their own. Each takes from the words above it what it does not say itself."""
    if above:
        reading = replace(reading, classes=reading.classes or above.classes, claims=reading.claims or above.claims)
    if not reading.parts:
        yield reading
    for part in reading.parts:
        yield from _leaves(part, reading)


def _narrowest(classes: Sequence[str]) -> list[str]:
    """In 'the Class A Notes, to Class A-1 and Class A-2', the first only introduces the others."""
    return [name for name in classes if not any(other != name and includes(name, other) for other in classes)]


def _covers(context: Context, part: PaymentReading, claim: Reference, *, kind: bool = True) -> bool:
    of_class = claim.owner in context.vocabulary.notes_in(part.classes)
    return of_class and (not kind or not part.claims or _kind(claim) in part.claims)


def _check_classes(
    context: Context, reading: PaymentReading, paid: Sequence[Paid], *, whole: bool
) -> Iterator[AspectCheck]:
    vocabulary, first, parts = context.vocabulary, paid[0].rule, list(_leaves(reading))
    named = [part for part in parts if vocabulary.notes_in(part.classes)]
    open_ended = [part for part in parts if not part.classes and "note" in phrase_of(" ".join(map(str, part.payees)))]
    claims = {kind for part in parts for kind in part.claims}
    if wrong := next(
        (each for each in paid if claims and _kind(each.claim) not in claims and all(p.claims for p in named)), None
    ):
        says = f"pays {' and '.join(sorted(claims))}"
        yield differs(wrong.rule, "claim", reading.words, says, f"pays «{wrong.claim}»", [_kind(wrong.claim)])
        return
    yield (agrees if claims else not_read)(first, "claim", reading.words)
    if not named:
        yield (
            _check_unnamed(context, reading, paid) if open_ended and whole else not_read(first, "class", reading.words)
        )
        return
    if not open_ended and (
        wrong := next((e for e in paid if not any(_covers(context, p, e.claim) for p in named)), None)
    ):
        part = next((part for part in named if _covers(context, part, wrong.claim, kind=False)), named[0])
        says = f"pays {_listed(context, part)}"
        yield differs(
            wrong.rule, "class", part.words, says, f"pays «{wrong.claim}»", vocabulary.names_of(wrong.claim.owner)
        )
        return
    for part in named if whole else ():
        for note in vocabulary.notes_in(_narrowest(part.classes)):
            terms = context.spec.positions[note]
            owed = part.claims != ("interest",) or (isinstance(terms, Note) and (terms.rate or terms.interest))
            if owed and not any(each.claim.owner == note and _covers(context, part, each.claim) for each in paid):
                yield differs(
                    first,
                    "class",
                    part.words,
                    f"pays {_listed(context, part)}",
                    f"does not pay «{note}»",
                    vocabulary.names_of(note),
                )
                return
    yield agrees(first, "class", reading.words)


def _check_unnamed(context: Context, reading: PaymentReading, paid: Sequence[Paid]) -> AspectCheck:
    """'To the noteholders' means all the notes."""
    for note in context.notes_proper:
        if not any(each.claim.owner == note for each in paid):
            does = f"does not pay «{note}»"
            return differs(
                paid[0].rule, "class", reading.words, "pays all the notes", does, context.vocabulary.names_of(note)
            )
    return agrees(paid[0].rule, "class", reading.words)


def _listed(context: Context, part: PaymentReading) -> str:
    notes = ", ".join(context.vocabulary.notes_in(_narrowest(part.classes)))
    return f"{' and '.join(part.claims)} to {notes}" if part.claims else notes


def _check_parties(
    context: Context, reading: PaymentReading, paid: Sequence[Paid], everything: Sequence[Paid], *, whole: bool
) -> Iterator[AspectCheck]:
    """Fees, residuals and accounts are known by their names."""
    vocabulary, owners = context.vocabulary, {each.claim.owner for each in everything}
    payees = [words for part in reading.walk() for words in part.payees]
    # Outside a list, one clause often says both how an account is filled and how it is spent.
    spent = {name for each in paid if not whole and isinstance(each.rule.terms, Pay) for name in each.rule.terms.from_}
    not_paid = [
        (words, name)
        for words in payees
        for name in vocabulary.named_in(words.plain, "positions", "accounts")
        if name not in vocabulary.classes and name not in owners | spent
    ]
    for each in {each.claim.owner: each for each in paid if each.claim.owner in vocabulary.rules}.values():
        yield (check := _check_party(context, reading, each, not_paid))
        if check.outcome == "differs":
            return
    said, own_words = _said(reading), [_words_of(context, owner) for owner in owners]
    if not whole or (len(payees) == 1 and any(vocabulary.likeness(owner, said) >= 0.5 for owner in owners)):
        return
    for words, name in not_paid:
        by_another_name = any(set(phrase_of(words.plain)) <= each for each in own_words)
        if vocabulary.section(name) == "positions" and not by_another_name:
            does = f"does not pay «{name}»"
            yield differs(paid[0].rule, "payee", words, f"pays {name}", does, vocabulary.names_of(name))
            return


def _said(reading: PaymentReading) -> Phrase:
    return phrase_of(" ".join(part.words.text for part in reading.walk()))


def _words_of(context: Context, name: str) -> set[str]:
    return {word for phrase in context.vocabulary.phrases.get(name, ()) for word in phrase}


def _check_party(
    context: Context, reading: PaymentReading, paid: Paid, not_paid: Sequence[tuple[Words, str]]
) -> AspectCheck:
    """A party that the clause does not name is wrong only if the clause plainly names another, or pays only notes."""
    vocabulary, name, parts = context.vocabulary, paid.claim.owner, list(reading.walk())
    own, likeness = _words_of(context, name), vocabulary.likeness(name, _said(reading))
    addressed = set(phrase_of(" ".join(words.plain for part in parts for words in part.payees)))
    is_account = vocabulary.section(name) == "accounts"
    if is_account and "principal" in own and any("principal" in part.claims for part in parts):
        return agrees(paid.rule, "payee", reading.words)
    names, does = vocabulary.names_of(name), f"pays «{name}»"
    shared = {word for _, other in not_paid[:1] for word in _words_of(context, other)}
    if not_paid and likeness < 1 and addressed.isdisjoint(own - _COMMON - shared):
        words, other = not_paid[0]
        if is_account or not _is_further_claim(context, paid, other):
            return differs(paid.rule, "payee", words, f"pays {other}", does, names)
    is_fee = isinstance(context.spec.positions.get(name), Fee)
    if reading.remainder and is_fee and likeness < 0.5 and not reading.arrears:
        return differs(paid.rule, "payee", reading.words, "pays out all that is left", f"pays the fee «{name}»", names)
    only_notes = all(vocabulary.notes_in(part.classes) for part in parts if not part.parts)
    if only_notes and not is_account and likeness < 0.5:
        return differs(paid.rule, "payee", reading.words, "pays the notes", does, names)
    return (agrees if likeness >= 0.6 else not_read)(paid.rule, "payee", reading.words)


def _is_further_claim(context: Context, paid: Paid, party: str) -> bool:
    """One party may have several claims, each a position of its own, such as a servicer's fee and its expenses."""
    beside = [rule for rule in context.steps if rule is not paid.rule and rule.blocks == paid.rule.blocks]
    payees = (words for rule in beside for clause in rule.clauses for words in context.reading(clause).payees)
    named = any(paid.claim.owner in context.vocabulary.named_in(words.plain, "positions") for words in payees)
    return not named and any(each.claim.owner == party for rule in beside for each in paid_by(context, rule))


def rank_of(first: Paid, second: Paid) -> Sharing | None:
    """How two claims rank in the spec, where `first` is written first."""
    if first.rule is not second.rule:
        return "in_order"
    return next((a[0] for a, b in zip(first.path, second.path, strict=False) if a != b), None)


def _place(context: Context, reading: PaymentReading, claim: Reference) -> list[tuple[PaymentReading, int]]:
    """Where a claim stands in the clause: at each level, the words that say how it shares, and its place there."""
    vocabulary = context.vocabulary
    if not reading.parts:
        classes = _narrowest(reading.classes)
        own = vocabulary.classes.get(claim.owner)
        return [(reading, next((n for n, name in enumerate(classes) if own and includes(name, own)), -1))]
    if claim.owner in vocabulary.classes:
        holding = [
            n
            for n, part in enumerate(reading.parts)
            if any(_covers(context, leaf, claim) for leaf in _leaves(part, reading))
        ]
    else:
        said = [phrase_of(" ".join(each.words.text for each in part.walk())) for part in reading.parts]
        holding = [
            n
            for n, words in enumerate(said)
            if claim.owner in vocabulary.rules and vocabulary.likeness(claim.owner, words) == 1
        ]
    if len(holding) != 1:
        return [(reading, -1)]
    return [(reading, holding[0]), *_place(context, reading.parts[holding[0]], claim)]


def _stated_rank(
    context: Context, reading: PaymentReading, first: Paid, second: Paid
) -> tuple[Words, Sharing, bool] | None:
    """How the clause ranks two claims, if it says: its words, the way they share, and whether `first` comes first."""
    levels = list(zip(_place(context, reading, first.claim), _place(context, reading, second.claim), strict=False))
    (part, ours), (_, theirs) = next(((a, b) for a, b in levels if a[1] != b[1] or a[1] < 0), levels[-1])
    both_notes = all(each.claim.owner in context.vocabulary.classes for each in (first, second))
    sharing = part.sharing
    if (
        sharing is None
        and not part.parts
        and len(part.classes) == 1
        and first.claim.is_interest
        and second.claim.is_interest
    ):
        sharing = "pro_rata"  # one class's interest has no order within it
    if sharing == "in_order" and ours != theirs and min(ours, theirs) >= 0:
        return part.words, sharing, ours < theirs
    apart = first.claim.owner != second.claim.owner or ours != theirs
    if sharing == "pro_rata" and apart and (both_notes or first.rule is second.rule):
        return part.words, sharing, True
    return None


def _check_ranks(context: Context, reading: PaymentReading, paid: Sequence[Paid]) -> Iterator[AspectCheck]:
    once: dict[Reference, Paid] = {}
    for each in paid[:_MOST_RANKED]:
        once.setdefault(each.claim, each)
    compared = False
    for first, second in combinations(once.values(), 2):
        actual, stated = rank_of(first, second), _stated_rank(context, reading, first, second)
        if actual is None or stated is None:
            continue
        compared, (words, sharing, in_order) = True, stated
        if sharing != actual:
            says = f"pays {first.claim} and {second.claim} {_SHARING[sharing]}"
            yield differs(second.rule, "sharing", words, says, f"pays them «{_SHARING[actual]}»", SHARING_WORDS)
            return
        if not in_order:
            says = f"pays {second.claim} before {first.claim}"
            yield differs(second.rule, "sharing", words, says, f"pays «{first.claim}» first", SHARING_WORDS)
            return
    if len(once) > 1:
        yield (agrees if compared else not_read)(paid[0].rule, "sharing", reading.words)
