"""The register: each passage that bears on the cash, why it does, and what the spec does with it."""

from __future__ import annotations

from collections import Counter
from dataclasses import asdict, dataclass
from typing import Any, Literal, get_args

Standing = Literal["modelled", "input", "left_out", "repeat", "unaccounted_for"]

LinkKind = Literal[
    "priority",
    "qualifies",
    "term_used_by",
    "referred_to_by",
    "overrides",
    "refers_to",
    "touches_account",
    "uses_amount",
    "sets_payment",
    "cited",
]

DefectKind = Literal["missing_clause", "undefined_term", "defined_twice"]

_CONTEXT = 5


@dataclass(frozen=True)
class Link:
    """One reason why a passage bears on the cash."""

    kind: LinkKind
    subject: str
    """The clause, the account or the defined term at the other end."""

    def __str__(self) -> str:
        match self.kind:
            case "priority":
                return f"is part of the priority of payments {self.subject}".strip()
            case "qualifies":
                return f"qualifies {self.subject or 'the priority of payments'}"
            case "term_used_by":
                return f"defines a term used by {self.subject}"
            case "referred_to_by":
                return f"is referred to by {self.subject}"
            case "overrides":
                return f"may override {self.subject or 'the priority of payments'}"
            case "refers_to":
                return f"refers to {self.subject or 'the priority of payments'}"
            case "touches_account":
                return f"moves cash into or out of the {self.subject}"
            case "uses_amount":
                return f"has a rule about the {self.subject}"
            case "sets_payment":
                return "says what is paid, or when"
            case "cited":
                return f"is cited by {self.subject}"


@dataclass(frozen=True)
class RegisterEntry:
    """One passage that bears on the cash."""

    clause: str
    """Its citation, ready for a spec."""
    section: str | None
    """The citation of the heading or section that holds it."""
    file: str
    place: str
    text: str
    """The words that bear on the cash. If the passage is unaccounted for, only those that nothing accounts for."""
    links: tuple[Link, ...]
    standing: Standing
    rules: tuple[str, ...] = ()
    """The rules that cite it, such as 'step 3' or 'inputs.collections'."""
    reason: str | None = None
    """What `not_modelled` says of it. A passage that is modelled only in part has both rules and a reason."""
    decided_with: str | None = None
    """The heading or section whose entry under `not_modelled` or `repeats` covers it, if it has no entry of its own."""
    repeats: tuple[str, ...] = ()
    """For a repeat, the passages that say the same."""

    @property
    def account(self) -> str:
        """Its standing, as a sentence."""
        rest = f" Left out in part: {self.reason}" if self.reason else ""
        match self.standing:
            case "modelled":
                return f"Modelled by {', '.join(self.rules) or 'the steps of its list'}.{rest}"
            case "input":
                return f"An input: {', '.join(self.rules)}.{rest}"
            case "left_out":
                return f"Left out: {self.reason}"
            case "repeat":
                return f"It repeats {'; '.join(self.repeats)}."
            case "unaccounted_for":
                return "Not accounted for."


@dataclass(frozen=True)
class StaleEntry:
    """An entry under `not_modelled` or `repeats` that accounts for nothing."""

    citation: str
    section: Literal["not_modelled", "repeats"]
    line: int | None
    cause: Literal["modelled", "not_reached"]

    def __str__(self) -> str:
        cause = (
            "all of it is accounted for without that"
            if self.cause == "modelled"
            else "nothing in it was found to bear on the cash"
        )
        return f"'{self.citation}' is under {self.section}, but {cause}"


@dataclass(frozen=True)
class DocumentDefect:
    """A fault in the document itself, in a passage that bears on the cash."""

    kind: DefectKind
    subject: str
    """The reference or the term."""
    clause: str
    file: str
    place: str
    other_place: str | None = None
    """For a term that is defined twice, where the second definition is."""

    def __str__(self) -> str:
        match self.kind:
            case "missing_clause":
                return f'{self.clause} refers to "{self.subject}", which is not in the document'
            case "undefined_term":
                return f'{self.clause} uses "{self.subject}", which the document does not define'
            case "defined_twice":
                return f'"{self.subject}" is defined in {self.clause}, and in other words at {self.other_place}'


@dataclass(frozen=True)
class OutsideReference:
    """Something that a passage relies on, and that is in none of the documents that were read."""

    subject: str
    """A reference to a clause of another document, or a term that the document leaves to another."""
    clause: str
    file: str
    place: str


@dataclass(frozen=True)
class Register:
    """Everything in a deal's documents that was found to bear on the cash."""

    entries: tuple[RegisterEntry, ...]
    stale: tuple[StaleEntry, ...]
    overrides_in_bulk: tuple[RegisterEntry, ...]
    """Passages that set or override an order of payment, and are decided only as part of a whole section."""
    defects: tuple[DocumentDefect, ...]
    outside: tuple[OutsideReference, ...]
    names: tuple[str, ...]
    """Defined terms that need no decision, because they only name a party, a document, an account or an asset."""
    commentary: tuple[str, ...]
    """Chapters, such as risk factors and tax, that were searched only for words that override a payment."""

    def with_standing(self, standing: Standing) -> tuple[RegisterEntry, ...]:
        return tuple(entry for entry in self.entries if entry.standing == standing)

    @property
    def counts(self) -> dict[Standing, int]:
        found = Counter(entry.standing for entry in self.entries)
        return {standing: found[standing] for standing in get_args(Standing)}

    def to_json(self) -> dict[str, Any]:
        return {
            "counts": self.counts,
            "entries": [asdict(each) | {"links": list(map(asdict, each.links))} for each in self.entries],
            "stale": list(map(asdict, self.stale)),
            "overrides_in_bulk": [each.clause for each in self.overrides_in_bulk],
            "defects": list(map(asdict, self.defects)),
            "outside": list(map(asdict, self.outside)),
            "names": list(self.names),
            "commentary": list(self.commentary),
        }


@dataclass(frozen=True)
class Edit:
    """A run of words in a comparison of two drafts."""

    kind: Literal["kept", "removed", "added"]
    words: str


@dataclass(frozen=True)
class ClauseChange:
    """A clause that the spec cites or leaves out, and that is not the same in two drafts."""

    old: str | None
    """Its citation in the previous draft, if it is there."""
    new: str | None
    edits: tuple[Edit, ...]
    """Empty if the clause has only moved."""
    rules: tuple[str, ...]
    """The rules that need another look."""
    left_out: bool
    """Whether it is under `not_modelled` or `repeats`, so that this decision needs another look."""
    line: int | None
    """The line of the spec that first cites it."""
    file: str | None
    place: str | None
    """Where it is in the new draft."""

    @property
    def marked(self) -> str:
        """The difference, as [-removed words-] and {+added words+}, with a few words on each side."""
        return " ".join(map(_marked, self.edits))

    def __str__(self) -> str:
        if self.new is None:
            return f"clause {self.old} is not in the new draft"
        if self.old is None:
            return f"clause {self.new} is new"
        if self.old == self.new:
            return f"clause {self.old} has changed"
        return f"clause {self.old} is now {self.new}, " + ("and has changed" if self.edits else "in the same words")


def _marked(edit: Edit) -> str:
    match edit.kind:
        case "removed":
            return f"[-{edit.words}-]"
        case "added":
            return f"{{+{edit.words}+}}"
        case "kept":
            words = edit.words.split()
            return " ".join([*words[:_CONTEXT], "...", *words[-_CONTEXT:]] if len(words) > 3 * _CONTEXT else words)
