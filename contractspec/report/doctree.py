"""Parts as plain docutils nodes, for builders that do not write HTML. Pictures give way to their descriptions."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from docutils import nodes

from contractspec.io.markup import Element, Flow, descendants, printable

_INLINE = {"a": nodes.inline, "span": nodes.inline, "strong": nodes.strong, "code": nodes.literal}


def blocks(run: Flow) -> list[nodes.Element]:
    found: list[nodes.Element] = []
    for inline, items in groupby(run, key=lambda item: isinstance(item, str) or item.tag in _INLINE):
        if inline:
            found.append(nodes.paragraph("", "", *_inlines(tuple(items))))
        else:
            found += [node for item in items if isinstance(item, Element) for node in _block(item)]
    return found


def _inlines(run: Flow) -> Iterator[nodes.Node]:
    for item in run:
        if isinstance(item, str):
            yield nodes.Text(printable(item))
        else:
            yield _INLINE.get(item.tag, nodes.inline)("", "", *_inlines(item.children))


def _block(element: Element) -> list[nodes.Element]:
    classes = element.attributes.get("class", "").split()
    if {"cs-narrow", "cs-heads", "cs-legend"} & set(classes):
        return []
    match element.tag:
        case "svg":
            return [nodes.paragraph("", "", nodes.emphasis("", printable(element.attributes["aria-label"])))]
        case "h3" | "h4" | "summary":
            return [nodes.rubric("", "", *_inlines(element.children))]
        case "blockquote":
            return [nodes.block_quote("", *blocks(element.children))]
        case "ol" | "ul":
            items = [nodes.list_item("", *blocks((item,))) for item in element.children]
            lettered = nodes.enumerated_list("", enumtype="loweralpha", prefix="(", suffix=")")
            whole = lettered if "cs-limbs" in classes else nodes.bullet_list()
            whole.extend(items)
            return [whole] if items else []
        case "table":
            return _table(element)
        case _:
            return blocks(element.children)


def _table(element: Element) -> list[nodes.Element]:
    head, *body = (
        nodes.row("", *(nodes.entry("", *blocks((cell,))) for cell in row.children))
        for row in descendants(element)
        if row.tag == "tr"
    )
    columns = [nodes.colspec(colwidth=24) for _ in head.children]  # the text builder takes this as characters
    group = nodes.tgroup("", *columns, nodes.thead("", head), nodes.tbody("", *body), cols=len(columns))
    return [nodes.table("", group)] if body else []
