"""Holding inputs at their defaults, so that two versions are compared only on tables that lack those columns."""

from __future__ import annotations

from collections.abc import Collection
from typing import Literal

from contractspec.errors import InputError, Problem, suggest
from contractspec.program.lowering import lower
from contractspec.spec.fields import unchecked_copy
from contractspec.spec.model import Spec
from contractspec.spec.terms import Definition


def held_inputs(old: Spec, new: Spec, hold: Collection[str] | Literal["all"]) -> tuple[str, ...]:
    """Raises InputError unless each name is an input that has a default in every version that has it."""
    names = list({**old.inputs, **new.inputs})
    optional = [n for n in names if all(spec.inputs[n].default is not None for spec in (old, new) if n in spec.inputs)]
    if hold == "all":
        return tuple(optional)
    chosen = [hold] if isinstance(hold, str) else list(hold)
    for name in chosen:
        if name not in names:
            raise InputError(Problem(f"'{name}' cannot be held: it is not an input", hint=suggest(name, names)))
        if name not in optional:
            hint = "Give it the same 'min' and 'max' in both versions, or give it a 'default'."
            raise InputError(Problem(f"'{name}' cannot be held: a version gives it no default", hint=hint))
    return tuple(name for name in optional if name in chosen)


def holding(spec: Spec, names: Collection[str]) -> Spec:
    """The spec, with each of those inputs defined as its default. Cash that is not nil has to stay an input."""
    if not any(name in spec.inputs for name in names):
        return spec
    inputs, define, variables = dict(spec.inputs), dict(spec.define), lower(spec).inputs
    for name in (each for each in names if each in spec.inputs):
        default = variables[name].default
        if variables[name].cash and default:
            inputs[name] = unchecked_copy(inputs[name], min=default, max=default)
        else:
            define[name] = Definition(value=inputs.pop(name).default or "0")
    return unchecked_copy(spec, inputs=inputs, define=define)
