"""The errors that users see. Each names the file, the place and the cause."""

from __future__ import annotations

import difflib
import importlib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from types import ModuleType
from typing import Self


class ContractSpecError(Exception):
    """The base class of every error that contractspec raises on purpose."""


class InheritedLine(int):
    """The number of a line that is not in the spec's own file, but in a file that the spec extends."""

    file: str | None

    def __new__(cls, number: int, file: str | None = None) -> Self:
        line = super().__new__(cls, number)
        line.file = file
        return line


def file_holding(line: int | None, spec: str) -> str:
    """The file that a line of a spec is in, given the spec's own file."""
    return line.file if isinstance(line, InheritedLine) and line.file else spec


def file_and_line(spec: str, line: int | None) -> str:
    """A line of a spec as editors find it: `deal.yaml:12`."""
    return f"{file_holding(line, spec)}:{line}" if line else spec


@dataclass(frozen=True)
class Problem:
    """One mistake in a file or an argument: what is wrong, where it is, and any advice on how to correct it."""

    cause: str
    file: str | None = None
    line: int | None = None
    place: str | None = None
    hint: str | None = None

    def __post_init__(self) -> None:
        if isinstance(self.line, InheritedLine):
            object.__setattr__(self, "file", self.line.file)

    def __str__(self) -> str:
        where = ":".join(str(part) for part in (self.file, self.line) if part is not None) if self.file else None
        text = ": ".join(part for part in (where, self.place, self.cause) if part)
        return f"{text}\n  {self.hint}" if self.hint else text


class InputError(ContractSpecError):
    """A spec, a study, a table or an option cannot be used. `problems` lists every mistake that was found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class MissingExtraError(ContractSpecError):
    """A feature needs an optional dependency that is not installed."""


def import_extra(module: str, *, extra: str, purpose: str) -> ModuleType:
    """Import an optional dependency, or say which extra provides it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingExtraError(
            f"{purpose} needs the '{extra}' extra ({module} could not be imported). "
            f"From a checkout of contractspec: pip install '.[{extra}]'"
        ) from error


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that this one is probably a misspelling of."""
    folded = {option.casefold(): option for option in known}
    close = difflib.get_close_matches(name.casefold()[:200], folded, n=1)
    return folded[close[0]] if close else None


def suggest(name: str, known: Iterable[str]) -> str | None:
    """Advice for a name that is not among the known ones."""
    options = list(dict.fromkeys(known))
    parts = re.split(r" *[,;+&] *| +(?:and|then|or) +", name[:1000])
    if len(parts) > 1 and all(re.fullmatch(r"[\w.]+", part) for part in parts) and set(parts) & set(options):
        # The nearest single name would drop the others.
        return f"These are {len(parts)} names. Where several are allowed, write them as a list: [{', '.join(parts)}]."
    if (meant := closest(name, options)) is not None:
        return f"Did you mean '{meant}'?"
    if not options:
        return None
    return f"Choose from: {', '.join(map(shorten, options[:16]))}{', ...' if len(options) > 16 else ''}."


def shorten(text: str, width: int = 60) -> str:
    """A user's text, cut to fit in a message."""
    return text if len(text) <= width else text[: width - 3] + "..."
