"""What all results have in common."""

from __future__ import annotations

from typing import NoReturn

JSON_FORMAT = 1
"""The version of the JSON that results and commands give. Keys may be added without raising it."""


class Displayed:
    """Something that a notebook shows as a page. `report.notebook.notebook_html` has a case for each such class."""

    def _repr_html_(self) -> str:
        # The one import that goes up the pipeline. It is declared in the import contracts.
        from contractspec.report.notebook import notebook_html

        return notebook_html(self)


class Judged:
    """A result that can be good or bad. It has no truth value, so that `assert prove(spec)` cannot always pass."""

    def __bool__(self) -> NoReturn:
        answer = "passed" if hasattr(type(self), "passed") else "equivalent"
        raise TypeError(f"a {type(self).__name__} is neither true nor false: use its '{answer}'")
