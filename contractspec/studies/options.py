"""The options that `simulate`, `optimize`, `sweep` and `break_even` share."""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Callable, Mapping
from typing import TypedDict, TypeVar

from contractspec.inflows import Inflows, Plan, Sampler
from contractspec.studies.model import Study
from contractspec.vector.blocks import Engine

Progress = Callable[[int, int], None]
"""Is told how much is done and how much there is to do."""
Function = TypeVar("Function", bound=Callable[..., object])


@dataclasses.dataclass(frozen=True)
class RunOptions:
    """How to run a study. The docstring of `simulate` explains each option to users."""

    scenarios: int | None = None
    seed: int | None = None
    sampler: Sampler | None = None
    parameters: Mapping[str, object] | None = None
    engine: Engine = "numpy"
    threads: int | None = None
    scheduler: str | None = None
    progress: Progress | None = None

    def plan(self, study: Study, inflows: Inflows) -> Plan:
        """The scenarios to draw. An option that is given replaces the study's own value."""
        return inflows.plan(
            scenarios=study.scenarios if self.scenarios is None else self.scenarios,
            seed=study.seed if self.seed is None else self.seed,
            sampler=study.sampler if self.sampler is None else self.sampler,
        )


class RunKeywords(TypedDict, total=False):
    """The fields of RunOptions as keyword arguments, for type checkers."""

    scenarios: int | None
    seed: int | None
    sampler: Sampler | None
    parameters: Mapping[str, object] | None
    engine: Engine
    threads: int | None
    scheduler: str | None
    progress: Progress | None


def lists_run_options(function: Function) -> Function:
    """Show each option by name in place of `**keywords`, in `help` and in the manual."""
    signature = inspect.signature(function)
    own = [each for each in signature.parameters.values() if each.kind is not each.VAR_KEYWORD]
    shared = [
        inspect.Parameter(field.name, inspect.Parameter.KEYWORD_ONLY, default=field.default, annotation=field.type)
        for field in dataclasses.fields(RunOptions)
    ]
    vars(function)["__signature__"] = signature.replace(parameters=[*own, *shared])
    return function
