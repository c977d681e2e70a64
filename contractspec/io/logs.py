"""A user's text in a terminal or a build log, where it must stay text."""

from __future__ import annotations

import re

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_LEADING_COLONS = re.compile(r"^([^\S\n]*:)(?=:)", re.MULTILINE)
_HASHES = re.compile(r"##(?=\w*\[)")


def plain(text: str) -> str:
    """The text, with nothing in it that a terminal or a CI system would act on."""
    return without_commands(_CONTROL.sub("?", text))


def without_commands(text: str) -> str:
    """GitHub obeys a line that begins `::`, and `##[` anywhere. Azure obeys `##vso[`. A space disarms each."""
    return _HASHES.sub("## ", _LEADING_COLONS.sub(r"\1 ", text))


def json_without_commands(document: str) -> str:
    """The same JSON value. Those characters can stand only inside a string, where an escape means the same."""
    return _HASHES.sub(r"#\\u0023", document)
