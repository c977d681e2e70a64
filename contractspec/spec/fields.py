"""Field types that the spec's models share."""

from __future__ import annotations

import datetime
import difflib
import numbers
import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction
from typing import Annotated, Any, NoReturn, Self, TypeAlias, TypedDict, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Discriminator,
    PlainSerializer,
    PlainValidator,
    WithJsonSchema,
    model_validator,
)

from contractspec.errors import shorten, suggest
from contractspec.formula.syntax import KEYWORDS, FormulaError, parse
from contractspec.io.numbers import exact_text, parse_number
from contractspec.io.validation import Model

RESERVED = KEYWORDS | {"all", "calendar"}


def _formula_text(value: object) -> object:
    if isinstance(value, bool | datetime.date):
        return str(value).lower()
    if isinstance(value, numbers.Real | Decimal):
        return exact_text(parse_number(value))
    return value


def _name(text: str) -> str:
    if text in RESERVED or text.lower() in ("true", "false"):
        raise ValueError(f"'{text}' is a word of the formula language, so it cannot be a name")
    if not text.isidentifier() or len(text) > 100:
        hint = "Use up to 100 letters, digits and underscores, not starting with a digit. 'label' takes any text."
        raise ValueError(f"'{shorten(text)}' cannot be a name\n{hint}")
    return text


def _date(value: object) -> object:
    # Left to itself, pydantic would read a bare number as a Unix time.
    if isinstance(value, datetime.date) or re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", str(value)):
        return value
    raise ValueError(f"expected a date such as 2026-01-15, found '{shorten(str(value))}'")


class Holds(Enum):
    """Marks what the text in a field is. `spec.queries` reads the marks, so no other code lists such fields."""

    FORMULA = auto()
    NAME = auto()


Formula = Annotated[
    str, Holds.FORMULA, BeforeValidator(_formula_text), WithJsonSchema({"type": ["string", "number", "boolean"]})
]
UsedName = Annotated[str, Holds.NAME]
"""A use of something that the spec declares elsewhere, such as an account or a claim."""
Identifier = Annotated[str, AfterValidator(_name)]
Date = Annotated[datetime.date, BeforeValidator(_date)]
Text = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]


def _is_formula(value: object) -> bool:
    """Whether text that is neither a number nor a date was meant as a formula, and is not one of those mistyped."""
    if not isinstance(value, str):
        return False
    try:
        parse(value)
    except FormulaError:
        return re.match(r"[^\W\d]|\(", value) is not None
    return True


def _number_or_formula(value: object) -> Fraction | str:
    try:
        return parse_number(value)
    except ValueError:
        if _is_formula(value):
            return str(value)
        raise


def _date_or_formula(value: object) -> datetime.date | str:
    if _is_formula(value) and re.search(r"[^\W\d]", str(value)):
        return str(value)
    try:
        return datetime.date.fromisoformat(str(_date(value)))
    except ValueError:
        raise ValueError(f"expected a date such as 2026-01-15, found '{shorten(str(value))}'") from None


def _written(value: Fraction | str) -> str:
    return value if isinstance(value, str) else exact_text(value)


NumberOrFormula = Annotated[
    Fraction | str,
    Holds.FORMULA,
    PlainValidator(_number_or_formula),
    PlainSerializer(_written),
    WithJsonSchema({"type": ["number", "string"]}),
]
DateOrFormula = Annotated[
    datetime.date | str,
    PlainValidator(_date_or_formula, json_schema_input_type=str),
    PlainSerializer(str, when_used="json"),
]

_SCALAR = str | float | bool


def one_or_more(item: Any) -> BeforeValidator:
    """Lets a list of one be written without its brackets."""
    return BeforeValidator(
        lambda value: value if isinstance(value, list | tuple) else (value,),
        json_schema_input_type=item | list[item],
    )


def shorthand(model: type[BaseModel], field: str) -> BeforeValidator:
    """Lets a model be written as the bare value of its main field."""
    return BeforeValidator(
        lambda value: value if isinstance(value, Mapping | BaseModel) else {field: value},
        json_schema_input_type=model | _SCALAR,
    )


def or_empty(model: type[BaseModel]) -> BeforeValidator:
    """Lets a model with nothing to say be written as a bare `name:`."""
    return BeforeValidator(lambda value: {} if value is None else value, json_schema_input_type=model | None)


def by_key(
    tags: Mapping[str, str], message: str, otherwise: Callable[[Any], str | None] | None = None
) -> Discriminator:
    """Chooses a union's member, tagged with its class name, by the first of the keys that a mapping has."""

    def choose(value: Any) -> str | None:
        if isinstance(value, BaseModel):
            return type(value).__name__
        if isinstance(value, Mapping):
            found = [key for key in tags if key in value]
            # A misspelt key still chooses, so that the member's own error can suggest the spelling.
            found = found or [
                key for given in value for key in difflib.get_close_matches(str(given)[:40], tags, 1, 0.65)
            ]
            return tags[found[0]] if found else None
        return otherwise(value) if otherwise else None

    return Discriminator(choose, custom_error_type="kind", custom_error_message=message)


Citations = Annotated[tuple[Text, ...], one_or_more(Text)]


K = TypeVar("K")
V = TypeVar("V")

# What the constructors take. Each model declares its constructor for type checkers, because its fields' types say
# what is stored and not what may be written. tests/spec/test_in_python.py holds the two lists together.
NumberLike = str | int | float | Decimal | Fraction
FormulaLike = NumberLike | bool | datetime.date
DateLike = datetime.date | str
OneOrMore: TypeAlias = Sequence[V] | V
Written = Mapping[str, Any]
"""A model as it would be written in a file."""


class FrozenDict(dict[K, V]):
    """A dict that cannot be changed. Its `copy()` and `|` give ordinary dicts."""

    def _refuse(self, *_: object, **__: object) -> NoReturn:
        raise TypeError("a spec cannot be changed; make a changed copy with model_copy(update={...})")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (dict(self),)


class SpecPart(Model):
    """The base of a spec and of everything in it. None can be changed, and a changed copy is checked."""

    @model_validator(mode="after")
    def _freeze_dicts(self) -> Self:
        vars(self).update({name: _frozen(value) for name, value in vars(self).items() if type(value) is dict})
        return self

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        """A copy with other values in some fields. They are written, and checked, as they are for the constructor."""
        if not update:
            return super().model_copy(deep=deep)
        by_alias = {field.alias: name for name, field in type(self).model_fields.items() if field.alias}
        changes = {by_alias.get(key, key): value for key, value in update.items()}
        checked = type(self)(**({name: getattr(self, name) for name in self.model_fields_set} | changes))
        return super().model_copy(update={name: getattr(checked, name) for name in changes}, deep=deep)


def _frozen(value: Any) -> Any:
    return FrozenDict({key: _frozen(each) for key, each in value.items()}) if type(value) is dict else value


M = TypeVar("M", bound=BaseModel)


def unchecked_copy(model: M, /, **changes: object) -> M:
    """A copy that skips the checks of `model_copy`. Each value must already have the type that its field stores."""
    return BaseModel.model_copy(model, update={name: _frozen(value) for name, value in changes.items()})


class CommonArguments(TypedDict, total=False):
    """The fields of `Described`, as a constructor takes them."""

    label: str | None
    also_called: OneOrMore[str]
    clause: str | None
    cites: Mapping[str, OneOrMore[str]] | OneOrMore[str]
    text: str | None
    interpretation: str | None
    inferred: str | None


class Described(SpecPart):
    """The fields that tie a part of a spec to the agreement. None of them changes a payment."""

    label: Text | None = None
    """The name that readers see in ledgers and reports, such as `Class A-1 Notes`."""
    also_called: Citations = ()
    """Other names that the agreement uses for this, besides the label. `trace` recognises them in a clause."""
    clause: Text | None = None
    """The clause of the agreement that this part comes from, such as `5.06(a)(i)`."""
    cites: dict[str, Citations] | Citations = ()
    """Further clauses that this rests on. Give a list, or a clause for each field, as in `{rate: 2.7(a)}`."""
    text: Text | None = None
    """The agreement's own words. This is optional: `trace` and the review pack read the words from the document."""
    interpretation: Text | None = None
    """Use this where the agreement is unclear or silent. Say how you have read it, and why.

    The review pack lists each interpretation for sign-off.
    """
    inferred: Text | None = None
    """Use this for a term that the deal's documents do not state. Say what you inferred it from, such as the monthly
    reports.
    """

    @model_validator(mode="after")
    def _cites_its_own_fields(self) -> Self:
        fields = [name for name in type(self).model_fields if name not in Described.model_fields]
        for name in self.cites if isinstance(self.cites, Mapping) else ():
            if name not in fields:
                raise ValueError(f"'cites' names '{shorten(name)}', which is not a field here\n{suggest(name, fields)}")
        return self
