"""Where the agreement's own words are, for `trace`."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from contractspec.io.validation import Model
from contractspec.spec.fields import Text, one_or_more


class Agreement(Model):
    """The document that the spec translates."""

    file: Text
    """A text, Markdown, Word or PDF file, relative to the spec."""
    priorities: Annotated[tuple[Text, ...], one_or_more(Text)] = ()
    """The clauses that list a priority of payments. Without this, `trace` recognises them by their wording."""
    not_modelled: dict[Text, Annotated[Text, Field(min_length=1)]] = Field(default_factory=dict)
    """Clauses of a priority of payments that are left out on purpose, each with the reason."""
