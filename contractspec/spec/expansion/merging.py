"""Laying what a deal states over what its programme states."""

from __future__ import annotations

import re
from collections.abc import Iterator

from contractspec import limits
from contractspec.errors import shorten, suggest
from contractspec.io.validation import Place
from contractspec.spec.expansion.tree import Located

_CHANGE = re.compile(r"(change|replace|remove|before|after) (.+)")
_LIST_CHANGES = "Use 'change NAME', 'replace NAME', 'remove NAME', 'before NAME', 'after NAME' or 'add'."
_SECTIONS_OF_VALUES = ("parameters", "define")
"""Where `name: 5` is short for `name: {value: 5}`."""


def merged(base: Located, own: Located, place: Place = ()) -> Located:
    """Sections and their entries are merged. A field is replaced whole, so a schedule is never a mixture."""
    if len(place) == 2 and place[0] in _SECTIONS_OF_VALUES:
        base, own = _in_full(base), _in_full(own)
    deepest = 3 if place[:1] == ("tables",) else 2
    if len(place) > deepest or not isinstance(own.value, dict):
        return own
    changes = sum(map(bool, map(_CHANGE.fullmatch, own.value)))
    if changes and changes * (_size(base) + _size(own)) > limits.CHANGED_VALUES:
        cause = f"there are too many changes for so large a section (the limit is {limits.CHANGED_VALUES:,})"
        raise own.refusal(cause, "Write the section out in full.")
    if isinstance(base.value, dict):
        return own.holding(_merged_entries(base.value, own.value, place))
    if isinstance(base.value, list) and any(key == "add" or _CHANGE.fullmatch(key) for key in own.value):
        for key, change in own.value.items():
            base = _changed_list(base, key, change)
        return base
    return own


def _size(node: Located) -> int:
    if isinstance(node.value, dict):
        return 1 + sum(map(_size, node.value.values()))
    return 1 + sum(map(_size, node.value)) if isinstance(node.value, list) else 1


def _in_full(entry: Located) -> Located:
    return entry.holding({"value": entry}) if isinstance(entry.value, str) else entry


def _merged_entries(base: dict[str, Located], own: dict[str, Located], place: Place) -> dict[str, Located]:
    entries = dict(base)
    is_table = len(place) == 2 and place[0] == "tables"
    verbs = ("replace", "remove", "before", "after") if is_table else ("replace", "remove")
    for key, node in own.items():
        said = _CHANGE.fullmatch(key)
        if not said or said[1] not in verbs:
            entries[key] = merged(entries[key], node, (*place, key)) if key in entries else node
            continue
        verb, name = said.groups()
        if name not in entries:
            raise node.refusal(f"the spec that this one extends has no '{shorten(name)}' here", suggest(name, entries))
        if verb == "replace":
            entries[name] = node
        elif verb == "remove":
            del entries[name]
        else:
            added, rows = node.entries("the rows to add"), list(entries.items())
            if twice := sorted(added.keys() & entries.keys()):
                raise node.refusal(f"the table already has a row '{shorten(twice[0])}'")
            index = list(entries).index(name) + (verb == "after")
            entries = dict([*rows[:index], *added.items(), *rows[index:]])
    return entries


def _changed_list(base: Located, key: str, change: Located) -> Located:
    if key == "add":
        return base.holding([*base.items(), *change.items()])
    if not (said := _CHANGE.fullmatch(key)):
        raise change.refusal(f"'{shorten(key)}' is not a change to a list", _LIST_CHANGES)
    verb, name = said.groups()
    target = _item_called(name, base, change)
    match verb:
        case "change":
            items = [target.holding(_merged_entries(target.entries("fields"), change.entries("fields"), ("", 0)))]
        case "replace":
            items = change.items()
        case "before":
            items = [*change.items(), target]
        case "after":
            items = [target, *change.items()]
        case _:
            items = []
    return _with_items(base, target, items)


def _item_called(name: str, base: Located, change: Located) -> Located:
    """An item is known by its name, or else its label, or else its clause."""
    known: list[str] = []
    for field in ("name", "label", "clause"):
        titled = [(str(fields[field].value).strip(), item) for item, fields in _listed(base) if field in fields]
        found = [item for title, item in titled if title == name]
        if len(found) > 1:
            lines = ", ".join(str(item.line) for item in found[:10])
            cause = f"{len(found)} items have the {field} '{shorten(name)}' (lines {lines} of {found[0].file})"
            raise change.refusal(cause, "Give the one that you mean a name or a label of its own.")
        if found:
            return found[0]
        known += [title for title, _ in titled]
    cause = f"the spec that this one extends has nothing here with the name, label or clause '{shorten(name)}'"
    raise change.refusal(cause, suggest(name, known))


def _listed(items: Located) -> Iterator[tuple[Located, dict[str, Located]]]:
    """The items of a list with their fields, and the steps inside its blocks."""
    for item in items.items():
        if isinstance(item.value, dict):
            yield item, item.value
            for inner in item.value.values():
                if isinstance(inner.value, list):
                    yield from _listed(inner)


def _with_items(node: Located, target: Located, items: list[Located]) -> Located:
    if isinstance(node.value, dict):
        return node.holding({key: _with_items(each, target, items) for key, each in node.value.items()})
    if isinstance(node.value, list):
        parts = (items if each is target else [_with_items(each, target, items)] for each in node.value)
        return node.holding([each for part in parts for each in part])
    return node
