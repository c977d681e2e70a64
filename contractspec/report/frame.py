"""What goes round a part: its frame and its styles."""

from __future__ import annotations

from pathlib import Path

from contractspec.io.markup import Content, Element, el

THEME = Path(__file__).parent / "theme"


def framed(content: Content, *, guest: bool) -> Element:
    """A `guest` stands in somebody else's page, where MathJax may be looking for dollar signs."""
    found = el(f"div.part.{'guest' if guest else ''}", content)
    classes = found.attributes["class"]
    if guest:
        classes += " tex2jax_ignore mathjax_ignore"
    return Element(found.tag, {"class": classes}, found.children)


def stylesheet(name: str) -> str:
    return (THEME / name).read_text(encoding="utf-8")
