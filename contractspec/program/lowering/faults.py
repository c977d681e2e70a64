"""The faults that a lowering finds in a spec. The lowering goes on after each, so that all are reported at once."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from contractspec import limits
from contractspec.errors import InputError, Problem, suggest
from contractspec.formula.references import owner_of
from contractspec.io.document import Source
from contractspec.io.validation import Place
from contractspec.program.primitives import TooLargeError


class Fault(Exception):
    """A fault in the spec. One with no cause has been reported already, and only stops the work that needed it."""

    def __init__(self, cause: str = "", hint: str | None = None) -> None:
        self.cause, self.hint = cause, hint


class TooEarly(Fault):
    """A value is read before it is known. The fault lies where a definition is used, not in the definition."""


@dataclass
class FaultLog:
    source: Source
    broken: frozenset[str]
    """Names whose entries were reported as faulty when the file was read, and so are missing from the spec."""
    problems: list[Problem] = field(default_factory=list)

    def report(self, place: Place, cause: str, hint: str | None = None) -> None:
        if (problem := self.source.problem(place, cause, hint)) not in self.problems:
            self.problems.append(problem)
        if len(self.problems) >= limits.FAULTS:
            last = Problem(f"checking stopped after {limits.FAULTS} faults", problem.file, problem.line)
            raise InputError(*self.problems, last)

    @contextmanager
    def reporting(self, place: Place) -> Iterator[None]:
        """Record a fault at a place, and go on after the `with` block."""
        try:
            yield
        except Fault as fault:
            if fault.cause:
                self.report(place, fault.cause, fault.hint)
        except TooLargeError as error:
            raise InputError(*self.problems, self.source.problem(place, str(error))) from None

    def unknown(self, name: str, what: str, known: list[str]) -> Fault:
        """The fault for a name that is not among the known ones, which `what` describes."""
        if owner_of(name) in self.broken:
            return Fault()
        return Fault(f"'{name}' is not {what}", suggest(name, known))


@dataclass
class Nesting:
    """Stops definitions and groups that refer to themselves, or that are nested too deeply."""

    groups: Collection[str]
    _working_on: list[str] = field(default_factory=list)
    _loops: list[set[str]] = field(default_factory=list)
    _depth: int = 0

    @contextmanager
    def working_on(self, name: str) -> Iterator[None]:
        if name in self._working_on:
            names = self._working_on[self._working_on.index(name) :]
            if set(names) in self._loops:
                raise Fault
            self._loops.append(set(names))
            loop = " -> ".join([*names, name])
            hint = None if name in self.groups else "To read last period's value, declare it under 'state'."
            raise Fault(f"the definition is circular: {loop}", hint)
        self._working_on.append(name)
        try:
            with self.deeper():
                yield
        finally:
            self._working_on.pop()

    @contextmanager
    def deeper(self) -> Iterator[None]:
        if self._depth >= limits.DEFINITION_DEPTH:
            limit = limits.DEFINITION_DEPTH
            raise TooLargeError(f"definitions are nested too deeply (the limit is {limit} levels in all)")
        self._depth += 1
        try:
            yield
        finally:
            self._depth -= 1
