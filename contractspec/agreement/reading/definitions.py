"""A definition, read as an amount and its provisos."""

from __future__ import annotations

import re
from dataclasses import dataclass

from contractspec.agreement.reading.amounts import Amount, UnreadError, read_amount
from contractspec.agreement.reading.provisos import Proviso, read_proviso, with_provisos
from contractspec.agreement.reading.words import Words

_VERB = re.compile(
    r"(?:[^.]{0,60}?[\"“][^\"“”]{1,100}[\"”][^.;]{0,160}?|[^.;:\"“]{1,120}?)"
    r"(?:\b(?:means|(?:shall|will) mean|(?:will|shall) (?:be equal to|equal|be)|equals|is equal to|is)\b"
    r"|(?<=\w): )[,:]? *"
)
_SCOPE = re.compile(
    r"(?i)(?:(?:with respect to|in respect of|for|as of|as at|at|on|in relation to) [^,:]{1,110}[,:] +)+"
)


@dataclass(frozen=True)
class DefinitionReading:
    words: Words
    """The main words, without the term and the provisos."""
    amount: Amount | None
    """None if they could not be read."""
    provisos: tuple[Proviso, ...]


def read_definition(words: Words) -> DefinitionReading:
    main, provisos = with_provisos(words.after(_VERB).after(_SCOPE))
    try:
        amount = read_amount(main)
    except UnreadError:
        amount = None
    return DefinitionReading(main, amount, tuple(map(read_proviso, provisos)))
