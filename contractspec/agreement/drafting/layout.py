"""The draft as YAML, laid out as a person would: a short entry on one line, and a long one on several."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from contractspec.agreement.drafting.waterfall import OPEN_ITEM
from contractspec.agreement.drafting.worksheet import Entry
from contractspec.io.markup import printable

_WIDTH = 120
_PLAIN = re.compile(r"(?!(?i:true|false|null|yes|no|on|off)$)(?:\.\./)*[\w(](?:[\w .()%/*+<>=’'-]*[\w.)%’'])?")
_PLAIN_IN_BLOCK = re.compile(r"[^\W\d][\w .,()%/*+<>=’'“”;?-]*[\w.)%’'”?]")
_COMMENTS = {
    "inputs": (
        "Reported each period. For a fee, enter what newly falls due: the spec carries forward what it does not pay."
    ),
    "rounding": "The usual convention. Change it if the agreement has another.",
    "ranking": "Drafted from the same lists as the steps. Add what the agreement promises elsewhere.",
    "open_items": (
        "Answer each question, and then delete its item. A rule that uses an item's name is waiting for that answer."
    ),
    "drafted": "A fingerprint of each rule as drafted, for the review pack. Do not edit.",
}
_HEAD = ("format", "name", "description", "credit", "agreement", "currency")


def yaml_of(spec: Entry) -> str:
    lines: list[str] = []
    for key, value in _present(spec).items():
        lines += [] if key in _HEAD else [""]
        lines += [f"# {_COMMENTS[key]}"] if key in _COMMENTS else []
        one_line = key in ("rounding", "calendar") or not isinstance(value, dict | list)
        lines += _lines(f"{key}:", value, 0, flow=one_line, folded=key == "open_items")
    return "\n".join(lines) + "\n"


def _present(entry: Mapping[str, Any]) -> Entry:
    return {key: value for key, value in entry.items() if value not in (None, []) and key != OPEN_ITEM}


def _lines(lead: str, value: Any, indent: int, *, flow: bool = True, folded: bool = False) -> Iterator[str]:
    """`lead` is a key with its colon, or the dash of a list."""
    margin = " " * indent
    item = value.get(OPEN_ITEM) if isinstance(value, dict) else None
    if item:
        yield f"{margin}# OPEN: see '{item}' under open_items"
    line = f"{margin}{lead} {_flow(value, in_block=True)}"
    if flow and len(line) <= _WIDTH and not (isinstance(value, dict) and ("steps" in value or folded)):
        yield line
    elif (
        flow
        and isinstance(value, dict)
        and not folded
        and "steps" not in value
        and (rows := _two_rows(f"{margin}{lead} ", value))
    ):
        yield from rows
    elif isinstance(value, dict):
        inner = [
            each
            for key, part in _present(value).items()
            for each in _lines(f"{key}:", part, indent + 2, flow=key != "steps", folded=folded)
        ]
        yield from [f"{margin}- {inner[0].lstrip()}", *inner[1:]] if lead == "-" else [f"{margin}{lead}", *inner]
    elif isinstance(value, list) and not any(isinstance(each, dict) for each in value):
        yield f"{margin}{lead}"
        yield from _wrapped(_flow(value), f"{margin}  ", f"{margin}   ")
    elif isinstance(value, list):
        yield f"{margin}{lead}"
        for part in value:
            yield from _lines("-", part, indent + 2)
    elif " " in str(value) and lead != "file:":
        yield f"{margin}{lead} >-"
        yield from _wrapped(" ".join(printable(value).split()), f"{margin}  ", f"{margin}  ")
    else:
        yield line


def _two_rows(start: str, entry: Entry) -> list[str]:
    """An entry of many short fields, in braces over two lines. There are no rows if it does not fit."""
    fields = [f"{key}: {_flow(part)}" for key, part in _present(entry).items()]
    for count in range(len(fields) - 1, 3, -1):
        rows = [f"{start}{{{', '.join(fields[:count])},", f"{' ' * len(start)} {', '.join(fields[count:])}}}"]
        if max(map(len, rows)) <= _WIDTH:
            return rows
    return []


def _wrapped(text: str, first: str, later: str) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent=first, subsequent_indent=later, break_long_words=False, break_on_hyphens=False
    )


def _flow(value: Any, *, in_block: bool = False) -> str:
    match value:
        case dict():
            return "{" + ", ".join(f"{key}: {_flow(part)}" for key, part in _present(value).items()) + "}"
        case list():
            return "[" + ", ".join(map(_flow, value)) + "]"
        case bool():
            return str(value).lower()
        case str() if not _PLAIN.fullmatch(value) and not (
            in_block and " " in value and _PLAIN_IN_BLOCK.fullmatch(value)
        ):
            return json.dumps(value, ensure_ascii=not value.isprintable())
        case _:
            return str(value)
