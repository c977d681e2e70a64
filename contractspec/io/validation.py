"""The base of every model that users write, and pydantic's errors put in their words."""

from __future__ import annotations

import difflib
import re
import typing
from collections.abc import Iterator, Mapping, Sized
from contextlib import contextmanager
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainSerializer,
    PlainValidator,
    ValidationError,
    WithJsonSchema,
)
from pydantic_core import InitErrorDetails, PydanticCustomError

from contractspec.errors import InputError, Problem, closest, shorten, suggest
from contractspec.io.numbers import exact_text, parse_number

Place = tuple[str | int, ...]
"""A path into a document: keys, and list indices from zero."""


class Model(BaseModel):
    """Frozen, and strict about unknown fields. A field's docstring is its help in editors and in the manual."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        populate_by_name=True,
        use_attribute_docstrings=True,
        coerce_numbers_to_str=True,
        defer_build=True,
    )

    if not TYPE_CHECKING:  # type checkers must see each model's own constructor

        def __init__(self, /, **data):
            with _as_input_error(type(self), data):
                super().__init__(**data)

        # Without this mark, pydantic would build nested models through __init__, and lose the options of the call.
        __init__.__pydantic_base_init__ = True

        def __setattr__(self, name, value):
            with _as_input_error(type(self), {name: value}):
                super().__setattr__(name, value)

        @classmethod
        def model_validate(cls, obj, **options):
            with _as_input_error(cls, obj):
                return super().model_validate(obj, **options)

        @classmethod
        def model_validate_json(cls, json_data, **options):
            with _as_input_error(cls, None):
                return super().model_validate_json(json_data, **options)


class ModelError(InputError, ValidationError):
    """A mistake in a model that is built in Python. Code that catches pydantic's ValidationError catches it too."""

    model: type[BaseModel]
    data: object

    def __init__(self, *_: object, **__: object) -> None:
        """Pydantic's `from_exception_data` calls this, after it has stored the faults."""

    @cached_property
    def problems(self) -> tuple[Problem, ...]:  # type: ignore[override]
        faults = explain(self, self.model, self.data)
        return tuple(Problem(cause, place=place_text((self.title, *at)), hint=hint) for at, cause, hint in faults)

    def __reduce__(self) -> tuple[Any, ...]:
        return InputError, self.problems


@contextmanager
def _as_input_error(model: type[BaseModel], data: object) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        faults = [
            InitErrorDetails(
                type=PydanticCustomError(each["type"], each["msg"], each.get("ctx")),
                loc=each["loc"],
                input=each["input"],
            )
            for each in error.errors(include_url=False)
        ]
        converted = ModelError.from_exception_data(error.title, faults)
        converted.model, converted.data = model, data
        raise converted from None


def place_text(place: Place) -> str:
    """A place as messages write it, such as `waterfall[2].from`. Lists count from one."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in place).lstrip(".")


def _whole(value: object) -> int:
    number = parse_number(value)
    if number.denominator != 1:
        raise ValueError(f"expected a whole number, found {exact_text(number)}")
    return number.numerator


_NUMBER_SCHEMA = WithJsonSchema({"type": ["number", "string"]})
Exact = Annotated[Fraction, PlainValidator(parse_number), PlainSerializer(lambda n: exact_text(n)), _NUMBER_SCHEMA]
"""A number kept exactly: `0.1`, `4.35%`, `37bp`, `1_000`, `1/3`."""
Real = Annotated[float, BeforeValidator(lambda value: float(parse_number(value))), _NUMBER_SCHEMA]
"""A finite float, written in any of the same ways."""
Whole = Annotated[int, BeforeValidator(_whole), WithJsonSchema({"type": ["integer", "string"]})]

_EXPECTED = {
    "dict_type": "a mapping of names to values",
    "model_type": "a mapping of fields",
    "model_attributes_type": "a mapping of fields",
    "list_type": "a list",
    "tuple_type": "a list",
    "string_type": "text",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "date_from_datetime_parsing": "a date such as 2026-01-15",
    "date_type": "a date such as 2026-01-15",
}


class FieldFault(NamedTuple):
    """One fault in what a model was given."""

    place: Place
    cause: str
    hint: str | None = None


def explain(error: ValidationError, model: type[BaseModel], data: Any) -> Iterator[FieldFault]:
    """Pydantic's faults in a user's words, each with its place in the data."""
    faults = error.errors(include_url=False)
    misspelt = {
        (fault["loc"][:-1], closest(str(fault["loc"][-1]), _fields_at(model, fault["loc"][:-1])))
        for fault in faults
        if fault["type"] == "extra_forbidden"
    }
    for fault in faults:
        kind, found, context = fault["type"], fault["input"], fault.get("ctx", {})
        place = _in_data(fault["loc"], data)
        if kind == "extra_forbidden":
            name = str(fault["loc"][-1])
            if found is None and (" " in name or not name.isidentifier()):
                yield FieldFault(
                    place, f"unknown field '{name}'", "Inside { }, put quotes round a value that holds a comma."
                )
            else:
                fields = _fields_at(model, fault["loc"][:-1])
                yield FieldFault(place, f"unknown field '{name}'", suggest(name, fields))
        elif kind == "missing":
            if (fault["loc"][:-1], fault["loc"][-1]) not in misspelt:
                yield FieldFault(place, f"'{fault['loc'][-1]}' is required")
        elif kind in ("literal_error", "union_tag_invalid"):
            given = str(context.get("tag", found))
            options = (context.get("expected") or context["expected_tags"]).replace(" or ", ", ").replace("'", "")
            yield FieldFault(place, f"'{shorten(given)}' is not allowed here", _respelling(given, options.split(", ")))
        elif kind == "frozen_instance":
            yield FieldFault(place, "this cannot be changed", "Make a changed copy with model_copy(update={...}).")
        elif kind in _EXPECTED:
            yield FieldFault(place, f"expected {_EXPECTED[kind]}, found {_describe(found)}")
        elif kind == "less_than_equal" and isinstance(context["le"], int) and context["le"] >= 1_000:
            yield FieldFault(place, f"must be at most {context['le']:,}, found {_describe(found)}")
        elif kind == "too_short" and isinstance(found, Sized) and len(found) >= context["min_length"]:
            continue  # only a consequence of faults in the items, which are reported
        else:
            cause, _, hint = fault["msg"].removeprefix("Value error, ").partition("\n")
            yield FieldFault(place, cause.replace("Input should", f"{_describe(found)} should"), hint or None)


def misspellings(error: ValidationError, model: type[BaseModel], data: Any) -> dict[Place, str]:
    """The place of each unknown field that is close to a real one, with the real one."""
    unknown = (fault["loc"] for fault in error.errors(include_url=False) if fault["type"] == "extra_forbidden")
    guesses = {_in_data(at, data): closest(str(at[-1]), _fields_at(model, at[:-1])) for at in unknown}
    return {place: meant for place, meant in guesses.items() if meant is not None}


def fields_of_nothing(value: Any, data: Any, place: Place = ()) -> Iterator[Place]:
    """The fields that the data names and gives no value. To the model they are absent, though a limit may be meant."""
    if isinstance(value, BaseModel) and isinstance(data, Mapping):
        for name, field in type(value).model_fields.items():
            if (key := field.alias or name) in data:
                inner, here = getattr(value, name), (*place, key)
                yield from [here] if inner is None else fields_of_nothing(inner, data[key], here)
    elif isinstance(value, Mapping) and isinstance(data, Mapping):
        for inner, (key, written) in zip(value.values(), data.items(), strict=False):
            yield from fields_of_nothing(inner, written, (*place, key))
    elif isinstance(value, list | tuple) and isinstance(data, list):
        for index, (inner, written) in enumerate(zip(value, data, strict=False)):
            yield from fields_of_nothing(inner, written, (*place, index))


def _respelling(given: str, options: list[str]) -> str:
    """Advice for a word that is not among the choices. Only a slip of the pen is corrected.

    `modified_preceding` is not a misspelt `preceding`, nor `half_down` a misspelt `half_up`: they pay differently.
    """
    letters = {re.sub(r"[-_ ]", "", option.casefold()): option for option in options}
    typed = re.sub(r"[-_ ]", "", given.casefold())[:200]
    for near in difflib.get_close_matches(typed, letters, n=1, cutoff=0.8):
        if typed == near or (abs(len(typed) - len(near)) <= 2 and typed.isalpha() and typed[0] == near[0]):
            return f"Did you mean '{letters[near]}'?"
    return f"Choose from: {', '.join(options)}."


def _describe(value: object) -> str:
    if isinstance(value, Mapping | list | tuple):
        return "a mapping" if isinstance(value, Mapping) else "a list"
    return "nothing" if value is None else f"'{shorten(str(value))}'"


def _in_data(location: Place, data: Any) -> Place:
    """Pydantic's location, less the parts (union tags, shorthand that was expanded) that are not in the data."""
    place: list[str | int] = []
    for part in location:
        in_list = isinstance(data, list | tuple) and isinstance(part, int) and part < len(data)
        if in_list or (isinstance(data, Mapping) and part in data):
            place.append(part)
            data = data[part]
    return tuple(place)


def _fields_at(model: type[BaseModel], location: Place) -> list[str]:
    """The fields of the models that can stand at a location."""
    models = [model]
    for part in location:
        tagged = [m for m in models if len(models) > 1 and _has_tag(m, part)]
        annotations = [f.annotation for m in models for name, f in m.model_fields.items() if part in (name, f.alias)]
        models = tagged or [inner for annotation in annotations for inner in _models_in(annotation)] or models
    return [f.alias or name for m in models for name, f in m.model_fields.items()]


def _has_tag(model: type[BaseModel], tag: str | int) -> bool:
    return tag == model.__name__ or any(typing.get_args(f.annotation) == (tag,) for f in model.model_fields.values())


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _models_in(argument)
