"""The pieces of Markdown that the references share."""

import inspect
from collections.abc import Iterable, Sequence


class UndescribedError(Exception):
    """Something that users meet has no description, so the manual cannot be built."""


def described(text: str | None, what: str) -> str:
    if not text or not text.strip():
        raise UndescribedError(f"{what} has no description")
    return inspect.cleandoc(text)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ([" ".join(cell.split()).replace("|", "\\|") for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells) if len(lines) > 2 else ""


def names(each: Iterable[object]) -> str:
    return ", ".join(f"`{name}`" for name in each)


def paragraphs(each: Iterable[str]) -> str:
    return "\n\n".join(filter(None, each))
