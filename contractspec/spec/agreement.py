"""The deal's documents, for `trace` and the review pack."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from contractspec.spec.fields import (
    Identifier,
    OneOrMore,
    SpecPart,
    Text,
    Written,
    one_or_more,
    shorthand,
)

ONLY_DOCUMENT = "agreement"
"""The name of the document, in a spec that names just one file."""


def _sha256(text: str) -> str:
    if not re.fullmatch(r"[0-9a-fA-F]{64}", text):
        raise ValueError("a SHA-256 has 64 characters, 0 to 9 and a to f\n'contractspec outline FILE' prints a file's.")
    return text.lower()


Sha256 = Annotated[str, AfterValidator(_sha256)]


class DealDocument(SpecPart):
    """One of the deal's documents, such as its indenture or its prospectus."""

    file: Text
    """Your copy, relative to the spec. It can be HTML, PDF, Word, Markdown or text."""
    label: Text | None = None
    """The document's title, such as 'Sale and Servicing Agreement'."""
    sha256: Sha256 | None = None
    """The fingerprint of the file that the spec was written from. `trace` reports a copy that differs."""
    source: Text | None = None
    """Where the document is published, for a reader who has no copy. Nothing is ever fetched from there."""

    if TYPE_CHECKING:

        def __init__(
            self, *, file: str, label: str | None = ..., sha256: str | None = ..., source: str | None = ...
        ) -> None: ...


class Agreement(SpecPart):
    """The documents that the spec translates."""

    file: Text | None = None
    """The file, relative to the spec, if there is only one document and you do not record its SHA-256 or source."""
    documents: dict[Identifier, Annotated[DealDocument, shorthand(DealDocument, "file")]] = Field(default_factory=dict)
    """The documents, each under a short name. A citation can begin with that name, as in `indenture 5.4(b)`."""
    priorities: Annotated[tuple[Text, ...], one_or_more(Text)] = ()
    """The clauses that list a priority of payments. Without this, `trace` recognises them by their wording."""
    not_modelled: dict[Text, Annotated[Text, Field(min_length=1)]] = Field(default_factory=dict)
    """Clauses that are left out on purpose, each with the reason. A heading stands for all that is under it."""
    repeats: dict[Text, Text] = Field(default_factory=dict)
    """Clauses that only say again, in other words, what another clause says, each with that other clause."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            file: str | None = ...,
            documents: Mapping[str, DealDocument | str | Written] = ...,
            priorities: OneOrMore[str] = ...,
            not_modelled: Mapping[str, str] = ...,
            repeats: Mapping[str, str] = ...,
        ) -> None: ...

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.file is None) == (not self.documents):
            raise ValueError("give 'file' for a single document, or 'documents' for one or more, and not both")
        return self


def documents_of(agreement: Agreement | None) -> dict[str, DealDocument]:
    """The documents by name, whichever way the spec gives them."""
    if agreement is None:
        return {}
    return dict(agreement.documents) if agreement.file is None else {ONLY_DOCUMENT: DealDocument(file=agreement.file)}
