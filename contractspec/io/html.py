"""HTML as EDGAR publishes it: parsed by lxml, with what a browser would show told from what it would hide.

Nothing that a page refers to is fetched, and nothing in it is run.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from contractspec import limits
from contractspec.errors import InputError, Problem
from contractspec.io.text import decode

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

_OPENING = re.compile(rb"(?i)<(?:!doctype html|html|body)[\s>]|<(?:p|div|font|td)(?:\s[^<>]{0,400})?>")
_CHARSET = re.compile(rb"""(?i)<meta[^<>]{0,200}charset=["']?(shift_jis|euc-\w+|gb\w+|big5|koi8-r|windows-125\d)""")
_WINDOWS_REFERENCE = re.compile(r"&#(1[2-5][0-9]);")
_END_OF_PAGE = re.compile(r"(?i)</(?:html|body)\s*>|<\?xml[^<>]{0,200}>")
_CLASS_RULE = re.compile(r"\w{0,10}\.([\w-]+)")
_NEVER_SHOWN = {"head", "title", "script", "style", "template", "noscript", "object", "iframe", "svg", "ix:header"}
_POINTS = {"pt": 1.0, "px": 0.75, "in": 72.0, "cm": 28.35, "mm": 2.835, "em": 10.0, "%": 5.0, "": 0.75}
_FONT_SIZES = {"1": 7.5, "2": 10.0, "3": 12.0, "4": 13.5, "5": 18.0, "6": 24.0, "7": 36.0}
_WHITE = re.compile(r"white|#?f{3}|#?f{6}|rgba?\(255,255,255(?:,1)?\)")
_CLEAR = re.compile(r"transparent|none|inherit|initial|rgba\(.*,0\)|")


def looks_like_html(data: bytes) -> bool:
    """Plain-text filings have tags too, such as <TABLE> and <PAGE>, but none of a web page's own."""
    return bool(_OPENING.search(data[:20_000].replace(b"\0", b"")))


def parse_html(data: bytes, file: str) -> Element:
    """The page's tree. Each element's `sourceline` is its line in the file."""
    from lxml import etree

    declared = _CHARSET.search(data[:4_000])
    text = decode(data, file, fallback=declared[1].decode() if declared else "cp1252")
    if text.count("<") > limits.HTML_TAGS:
        raise InputError(Problem(f"the page has too many tags (the limit is {limits.HTML_TAGS:,})", file))
    # A filing may hold several pages, one after another, and the parser would stop at the end of the first.
    text = _END_OF_PAGE.sub(lambda tag: "\n" * tag[0].count("\n"), _WINDOWS_REFERENCE.sub(_windows_character, text))
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, huge_tree=True, remove_comments=True, remove_pis=True)
    root = etree.fromstring(text.replace("\0", "").encode("utf-8", "replace"), parser)
    if root is None:
        raise InputError(Problem("the page holds no text", file))
    _check_depth(root, file)
    _apply_classes(root)
    return root


def _windows_character(reference: re.Match[str]) -> str:
    """Browsers read &#147; as the quotation mark that Windows has at that number."""
    return bytes([int(reference[1])]).decode("cp1252", "ignore")


def _check_depth(root: Element, file: str) -> None:
    """The parser drops what lies deeper than a limit of its own, so ours is lower and is refused aloud."""
    level = [root]
    for _ in range(limits.HTML_NESTING):
        if not (level := [child for element in level for child in element]):
            return
    cause = f"the page's tags are nested too deeply (the limit is {limits.HTML_NESTING:,})"
    raise InputError(Problem(cause, file, level[0].sourceline))


def _apply_classes(root: Element) -> None:
    """Copies a style sheet's rules for plain classes to the elements that have those classes."""
    rules: dict[str, str] = {}
    for sheet in root.iter("style"):
        for rule in (sheet.text or "").split("}"):
            selectors, _, declarations = rule.rpartition("{")
            for selector in selectors.split(","):
                if found := _CLASS_RULE.fullmatch(selector.strip()):
                    rules[found[1]] = f"{rules.get(found[1], '')};{declarations}"[-500:]
    for element in root.iterfind(".//*[@class]") if rules else ():
        styles = [rules[name] for name in element.get("class", "").split()[:10] if name in rules]
        element.set("style", re.sub(r"[\x00-\x1f\ufffe\uffff]", " ", ";".join([*styles, element.get("style", "")])))


@lru_cache(maxsize=4096)
def declarations(style: str) -> dict[str, str]:
    """A `style` attribute's properties, in lower case."""
    pairs = (declaration.partition(":") for declaration in style.lower().split(";"))
    return {name.strip(): value.replace("!important", "").strip() for name, _, value in pairs}


@lru_cache(maxsize=1024)
def points(length: str) -> float:
    """A CSS length, roughly. A percentage is of a page's width."""
    found = re.match(r"(-?\d{0,6}\.?\d{1,6})\s*(pt|px|in|cm|mm|em|%|)", length)
    return float(found[1]) * _POINTS[found[2]] if found else 0.0


class Look(NamedTuple):
    """How text is shown, as far as that bears on reading it."""

    removed: bool = False
    invisible: bool = False
    struck: bool = False
    colour: str = "black"
    background: str = "white"
    size: float = 10.0
    bold: bool = False
    italic: bool = False
    underlined: bool = False
    centred: bool = False

    @property
    def hidden(self) -> bool:
        return self.removed or self.invisible or self.size < 2 or self.colour in (self.background, "transparent")

    def inside(self, element: Element) -> Look:
        """The look of an element's own text, where this is the look of its parent's."""
        return _inside(self, str(element.tag), tuple(element.items()))


@lru_cache(maxsize=8192)
def _inside(outer: Look, tag: str, attributes: tuple[tuple[str, str], ...]) -> Look:
    given = {name: value.lower() for name, value in attributes}
    style = declarations(given.get("style", ""))
    font, decoration = style.get("font", ""), style.get("text-decoration", "")
    bold = outer.bold or tag in ("b", "strong", "th", "h1", "h2", "h3", "h4", "h5", "h6")
    if weight := style.get("font-weight", font):
        bold = bool(re.search(r"bold|\b[6-9]00\b", weight))
    italic = outer.italic or tag in ("i", "em")
    if slant := style.get("font-style", font):
        italic = "italic" in slant
    centred = tag == "center" or (outer.centred and tag != "table")
    if tag != "table" and (alignment := style.get("text-align", given.get("align"))):
        centred = alignment == "center"
    size = _FONT_SIZES.get(given.get("size", ""), outer.size) if tag == "font" else outer.size
    if stated := re.search(r"(?<![\d./])[\d.]+ ?p[tx]|^0$", style.get("font-size", font)):
        size = points(stated[0])
    background = _colour(style.get("background-color") or style.get("background") or given.get("bgcolor", ""))
    invisible = style.get("visibility", "hidden" if outer.invisible else "") in ("hidden", "collapse")
    return Look(
        removed=outer.removed or tag in _NEVER_SHOWN or "hidden" in given or style.get("display") == "none",
        invisible=invisible or style.get("opacity") in ("0", "0.0"),
        struck=outer.struck or tag in ("s", "strike", "del") or "line-through" in decoration,
        colour=_colour(style.get("color") or (given.get("color", "") if tag == "font" else "")) or outer.colour,
        background=outer.background if _CLEAR.fullmatch(background) else background,
        size=size,
        bold=bold,
        italic=italic,
        underlined=outer.underlined or tag == "u" or "underline" in decoration,
        centred=centred,
    )


def _colour(written: str) -> str:
    colour = "".join(written.split())
    return "white" if _WHITE.fullmatch(colour) else colour


def is_hidden(element: Element) -> bool:
    """Whether a reader would not see the element's own text. A walk of the whole page is quicker with `Look.inside`."""
    look = Look()
    for each in (*reversed(list(element.iterancestors())), element):
        look = look.inside(each)
    return look.hidden
