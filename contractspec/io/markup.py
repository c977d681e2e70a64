"""A tree of HTML and SVG elements. A string in it is always text, so nothing that a user wrote can become markup."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias


@dataclass(frozen=True)
class Element:
    tag: str
    attributes: Mapping[str, str]
    children: tuple[Element | str, ...]


Content: TypeAlias = "Element | str | Iterable[Content] | None"
Flow = tuple[Element | str, ...]

# Control characters, lone surrogates, and the overrides that would make text display in another order than it is read.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def flow(*content: Content) -> Flow:
    """The content as a flat run of elements and text."""
    return tuple(_flatten(content))


def _flatten(content: Content) -> Iterator[Element | str]:
    if isinstance(content, Element | str):
        if content != "":
            yield content
    elif content is not None:
        for each in content:
            yield from _flatten(each)


def el(selector: str, *content: Content, **attributes: str | float | None) -> Element:
    """An element from `tag.class.class`. Classes are prefixed, to keep clear of any theme that hosts the page."""
    tag, *classes = selector.split(".")
    named = {"class": " ".join(f"cs-{name}" for name in classes if name)} if any(classes) else {}
    for name, value in attributes.items():
        if value is not None:
            named[name.replace("_", "-")] = value if isinstance(value, str) else f"{round(value, 1):g}"
    return Element(tag, named, flow(*content))


def descendants(content: Content) -> Iterator[Element]:
    for each in flow(content):
        if isinstance(each, Element):
            yield each
            yield from descendants(each.children)


def text_of(content: Content) -> str:
    """The words alone, with a space where a list item starts."""
    parts = []
    for each in flow(content):
        if isinstance(each, str):
            parts.append(each)
        else:
            parts += [" " if each.tag == "li" else "", text_of(each.children)]
    return "".join(parts)


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)


def to_html(content: Content) -> str:
    return "".join(
        html.escape(printable(each), False) if isinstance(each, str) else _tag(each) for each in flow(content)
    )


def _tag(element: Element) -> str:
    attributes = "".join(f' {name}="{html.escape(printable(value))}"' for name, value in element.attributes.items())
    return f"<{element.tag}{attributes}>{to_html(element.children)}</{element.tag}>"


def on_one_page(parts: Sequence[Element], *, anchors: Iterable[str] = ()) -> list[Element]:
    """The parts, less any repeated id and any link to something that neither they nor `anchors` hold."""
    targets = {*anchors, *(each.attributes.get("id") for each in descendants(parts))}
    seen: set[str] = set()

    def mended(element: Element) -> Element:
        attributes = dict(element.attributes)
        if attributes.get("href", "").startswith("#") and attributes["href"][1:] not in targets:
            del attributes["href"]  # it stays an `a`, since a `span` would end the picture that it is in
        if attributes.get("id") in seen:
            del attributes["id"]
        elif "id" in attributes:
            seen.add(attributes["id"])
        return Element(element.tag, attributes, tuple(c if isinstance(c, str) else mended(c) for c in element.children))

    return [mended(part) for part in parts]


def fill(template: str, *content: Content) -> Flow:
    """One of our own templates, with content in place of each `{}`."""
    first, *rest = template.split("{}")
    return flow(first, zip(content, rest, strict=True))


def joined(items: Iterable[Content], separator: str, last: str | None = None) -> Flow:
    parts = list(items)
    if len(parts) < 2:
        return flow(parts)
    gaps = [separator] * (len(parts) - 2) + [last or separator, ""]
    return flow(zip(parts, gaps, strict=True))


def listed(items: Iterable[Content], word: str = "and") -> Flow:
    """`A, B and C`."""
    return joined(items, ", ", f" {word} ")


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def capitalised(*content: Content) -> Flow:
    """The content with a capital first letter, unless it starts with an element, which holds a name."""
    run = flow(content)
    return (run[0][0].upper() + run[0][1:], *run[1:]) if run and isinstance(run[0], str) else run


def sentence(*content: Content) -> Flow:
    """A capital letter and a full stop."""
    run = capitalised(content)
    return run if text_of(run).rstrip().endswith(".") else ended(run, ".")


def ended(run: Flow, mark: str) -> Flow:
    """With punctuation at the end, which is inside the last item if it ends in a list."""
    if run and isinstance(last := run[-1], Element) and last.tag in ("ol", "ul", "li"):
        return (*run[:-1], replace(last, children=ended(last.children, mark)))
    return flow(run, mark)


def table(heads: Sequence[str], rows: Iterable[Sequence[Content]], *, style: str = "stacks") -> Element:
    """A head that starts with `>` marks a column of figures. On a phone, a table that `stacks` turns rows into cards.

    A column with nothing in it is left out.
    """
    body = [[flow(cell) for cell in row] for row in rows]
    used = [n for n in range(len(heads)) if any(row[n] for row in body)]
    labels = [head.removeprefix(">") for head in heads]
    kinds = ["number" if head.startswith(">") else "" for head in heads]
    head = el("tr", (el(f"th.{kinds[n]}", labels[n], scope="col") for n in used))
    lines = (el("tr", (el(f"td.{kinds[n]}", row[n], data_label=labels[n]) for n in used)) for row in body)
    return el("div.scrolls", el(f"table.{style}", el("thead", head), el("tbody", lines)))


def facts(*pairs: tuple[str, Content]) -> Element:
    """Labelled facts. Those with nothing to say are left out."""
    return el("dl.facts", (el("div", el("dt", name), el("dd", run)) for name, value in pairs if (run := flow(value))))
