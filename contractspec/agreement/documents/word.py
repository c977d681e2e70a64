"""A Word file's paragraphs as they are shown: tracked changes accepted, and automatic numbers written out."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from contractspec import limits
from contractspec.agreement.documents.headings import prominence
from contractspec.agreement.documents.model import OUTLINE_LEVEL, Line, Remark, RemarkKind
from contractspec.agreement.numerals import ORDINALS, letters, roman
from contractspec.errors import InputError, Problem, import_extra, shorten
from contractspec.io.archives import check_archive

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_NOT_SHOWN = {f"{W}{tag}" for tag in ("del", "moveFrom", "pPr", "txbxContent")}
_UNSEEN: dict[RemarkKind, tuple[str, ...]] = {
    "hidden_text_left_out": ("vanish",),
    "struck_text_left_out": ("strike", "dstrike"),
}
_CHARACTERS = {f"{W}tab": " ", f"{W}ptab": " ", f"{W}br": "\n", f"{W}cr": "\n", f"{W}noBreakHyphen": "-"}


def word_lines(data: bytes, file: str) -> tuple[list[Line], list[Remark]]:
    docx = import_extra("docx", extra="documents", purpose="Reading a Word file")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            hint = "Save the agreement as PDF or as text."
            check_archive(archive, file, kind="file", limit=limits.AGREEMENT_BYTES, hint=hint)
        document = docx.Document(io.BytesIO(data))
        return list(_lines(document)), list(_remarks(document))
    except InputError:
        raise
    except Exception as error:  # python-docx raises many kinds on a damaged file
        cause = f"this is not a Word document, or it is damaged ({shorten(str(error) or type(error).__name__)})"
        raise InputError(Problem(cause, file, hint="Save the agreement as .docx.")) from None


def _lines(document: Any) -> Iterator[Line]:
    styles = {style.get(f"{W}styleId"): style for style in document.styles.element.iter(f"{W}style")}
    parts = [link.target_part.element for link in document.part.rels.values() if link.reltype.endswith("/numbering")]
    numbering = _Numbering(
        {each.get(f"{W}numId"): each for part in parts for each in part.findall(f"{W}num")},
        {each.get(f"{W}abstractNumId"): each for part in parts for each in part.findall(f"{W}abstractNum")},
    )
    for number, paragraph in enumerate(_shown(document.element.body, f"{W}p"), 1):
        text = "".join(_text(run) for run in _shown(paragraph, f"{W}r"))
        if not text.strip() and any(
            paragraph.find(f"{W}pPr/{W}rPr/{W}{tag}") is not None for tag in ("del", "moveFrom")
        ):
            continue
        chain = _with_styles(paragraph, styles)
        name = (_value(chain[1:], "name") or "").lower()
        if not name.startswith("toc"):
            first, *rest = f"{numbering.label(chain)} {text}".strip().split("\n")
            yield Line(first, f"paragraph {number}", opens=True, heading=_heading(paragraph, name, first))
            yield from (Line(line, f"paragraph {number}") for line in rest)


def _heading(paragraph: Any, style: str, text: str) -> int:
    """Lawyers use the heading styles for whole clauses too, and bold type for headings."""
    if (level := re.fullmatch(r"heading (\d)", style)) and len(text) < 120:
        return OUTLINE_LEVEL - int(level[1])
    runs = [run for run in _shown(paragraph, f"{W}r") if _text(run).strip()]
    bold, italic = (all(_is_on(run, setting) for run in runs) for setting in "bi")
    return prominence(text, bold=bold, italic=italic) if runs and text else 0


def _remarks(document: Any) -> Iterator[Remark]:
    for kind, settings in _UNSEEN.items():
        counts = [
            (number, len(_characters(run).split()))
            for number, paragraph in enumerate(_shown(document.element.body, f"{W}p"), 1)
            for run in _shown(paragraph, f"{W}r")
            if any(_is_on(run, setting) for setting in settings) and _characters(run).strip()
        ]
        if counts:
            yield Remark(kind, sum(count for _, count in counts), f"paragraph {counts[0][0]}")


def _is_on(run: Any, setting: str) -> bool:
    found = run.find(f"{W}rPr/{W}{setting}")
    return found is not None and found.get(f"{W}val") not in ("0", "false")


def _shown(element: Any, tag: str) -> Iterator[Any]:
    for child in element:
        if child.tag == tag:
            yield child
        elif child.tag not in _NOT_SHOWN:
            yield from _shown(child, tag)


def _text(run: Any) -> str:
    unseen = any(_is_on(run, setting) for settings in _UNSEEN.values() for setting in settings)
    return "" if unseen else _characters(run)


def _characters(run: Any) -> str:
    return "".join((part.text or "") if part.tag == f"{W}t" else _CHARACTERS.get(part.tag, "") for part in run)


def _with_styles(paragraph: Any, styles: dict[str, Any]) -> list[Any]:
    """The paragraph, its style, and the styles that that is based on."""
    chain, name = [paragraph], _value([paragraph], "pPr/pStyle")
    while name in styles and styles[name] not in chain:
        chain.append(styles[name])
        name = _value(chain[-1:], "basedOn")
    return chain


def _value(elements: list[Any], path: str) -> str | None:
    """A setting, from the first of the elements that has it."""
    found = (element.find("/".join(W + step for step in path.split("/"))) for element in elements)
    return next((str(each.get(f"{W}val")) for each in found if each is not None), None)


@dataclass
class _Numbering:
    """Word stores no numbers, only the rules for counting. Lists that share a definition share its counters."""

    lists: dict[str, Any]
    definitions: dict[str, Any]
    counters: dict[Any, dict[int, int]] = field(default_factory=dict)
    begun: set[tuple[str, int]] = field(default_factory=set)

    def label(self, chain: list[Any]) -> str:
        key = _value(chain, "pPr/numPr/numId") or ""
        if key not in self.lists or (definition := self._definition(key)) is None:
            return ""
        overrides = {int(each.get(f"{W}ilvl")): each for each in self.lists[key].findall(f"{W}lvlOverride")}
        levels = {int(each.get(f"{W}ilvl")): each for each in definition.findall(f"{W}lvl")}
        levels |= {depth: level for depth, each in overrides.items() for level in each.findall(f"{W}lvl")}
        if (depth := _depth(chain, levels)) not in levels:
            return ""
        counts = self.counters.setdefault(definition, {})
        for above in (each for each in levels if each < depth):
            counts.setdefault(above, _start(levels[above]))
        counts[depth] = counts[depth] + 1 if depth in counts else _start(levels[depth])
        restart = _value([overrides[depth]], "startOverride") if depth in overrides else None
        if restart is not None and (key, depth) not in self.begun:
            counts[depth] = int(restart)
        self.begun.add((key, depth))
        for below in [each for each in counts if each > depth]:
            if depth < int(_value([levels.get(below, definition)], "lvlRestart") or below):
                del counts[below]
        return _label(levels, depth, counts)

    def _definition(self, key: str) -> Any:
        definition = self.definitions.get(_value([self.lists[key]], "abstractNumId") or "")
        if definition is not None and (style := _value([definition], "numStyleLink")):
            return next((each for each in self.definitions.values() if _value([each], "styleLink") == style), None)
        return definition


def _start(level: Any) -> int:
    return int(_value([level], "start") or 0)


def _depth(chain: list[Any], levels: dict[int, Any]) -> int:
    linked = {_value([level], "pStyle"): depth for depth, level in levels.items()}
    for element in chain:
        if (stated := _value([element], "pPr/numPr/ilvl")) is not None:
            return int(stated)
        if (style := element.get(f"{W}styleId")) and style in linked:
            return linked[style]
    return 0


def _label(levels: dict[int, Any], depth: int, counts: dict[int, int]) -> str:
    legal = levels[depth].find(f"{W}isLgl") is not None

    def numeral(found: re.Match[str]) -> str:
        at = int(found[1]) - 1
        style = _value([levels[at]], "numFmt") if at in levels else None
        return _numeral(counts.get(at, 1), "decimal" if legal and style != "decimalZero" else style)

    if _value([levels[depth]], "numFmt") == "bullet":
        return "•"
    return re.sub(r"%([1-9])", numeral, _value([levels[depth]], "lvlText") or "")


def _numeral(number: int, style: str | None) -> str:
    match style if 0 < number < 400 else None:
        case "lowerLetter":
            return letters(number)
        case "upperLetter":
            return letters(number).upper()
        case "lowerRoman":
            return roman(number)
        case "upperRoman":
            return roman(number).upper()
        case "decimalZero":
            return f"{number:02}"
        case "ordinalText" if number <= len(ORDINALS):
            return ORDINALS[number - 1].capitalize()
        case "none":
            return ""
        case _:
            return str(number)
