"""Refusing a question that cannot be put within the limits, though its spec loads."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from contractspec.errors import InputError
from contractspec.program.primitives import TooLargeError
from contractspec.spec.model import Spec, source_of


@contextmanager
def within_limits(spec: Spec) -> Iterator[None]:
    """A question holds several runs or periods of a program, so it can pass a limit that one period does not."""
    try:
        yield
    except TooLargeError as error:
        raise InputError(source_of(spec).problem((), f"the question is too large to put: {error}")) from None
