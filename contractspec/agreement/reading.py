"""Reading an agreement from text, Markdown, Word or PDF."""

from __future__ import annotations

import io
import logging
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from contractspec import limits
from contractspec.agreement.document import Document, Line, document_of
from contractspec.agreement.markdown import markdown_lines
from contractspec.agreement.pages import page_lines
from contractspec.agreement.word import word_lines
from contractspec.errors import InputError, Problem, import_extra, shorten
from contractspec.io.text import decode, read_bytes

_SAVE_AS = "Save the agreement as .docx, .pdf, .md or .txt."
_LIGATURE = re.compile("[\ufb00-\ufb06]")
_LEADING_MARK = re.compile(r"^\s*(?:#+ |[-*•] +(?=\())")
_EMPHASIS = re.compile(r"(?<![\w*])(\*{1,2})([^\s*][^*]*(?<!\s))\1(?![\w*])")
_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff]")


def read_agreement(path: Path) -> Document:
    """Word and PDF files are told by their content, and Markdown by its name."""
    lines = [_tidy(line) for line in _lines(read_bytes(path, limits.AGREEMENT_BYTES), path)]
    document = document_of(str(path), (line for line in lines if line.text))
    if not document.text:
        hint = "A scan needs text recognition first." if path.suffix.lower() in (".pdf", ".docx") else None
        raise InputError(Problem("the agreement holds no text", str(path), hint=hint))
    _check_length(len(document.text), str(path))
    return document


def _check_length(characters: int, file: str) -> None:
    if characters > limits.AGREEMENT_CHARACTERS:
        cause = f"the agreement is too long (the limit is {limits.AGREEMENT_CHARACTERS:,} characters)"
        raise InputError(Problem(cause, file))


def _tidy(line: Line) -> Line:
    text = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), _INVISIBLE.sub("", line.text))
    # Bullets, and the marks of headings and emphasis, are often left in text that was pasted from elsewhere.
    words = _EMPHASIS.sub(r"\2", _LEADING_MARK.sub("", text)).split()
    return replace(line, text=" ".join(words), heading=line.heading or bool(re.match(r"\s*#+ ", text)))


def _lines(data: bytes, path: Path) -> Iterator[Line]:
    file, suffix = str(path), path.suffix.lower()
    if data[:1024].lstrip().startswith(b"%PDF-") or suffix == ".pdf":
        return page_lines(_pdf_pages(data, file), by_page=True)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"{\\rtf")) or suffix in (".htm", ".html", ".odt"):
        raise InputError(Problem("this kind of file cannot be read, or it has a password", file, hint=_SAVE_AS))
    if data.startswith(b"PK\x03\x04") or suffix == ".docx":
        return iter(word_lines(data, file))
    text = decode(data, file, fallback="cp1252")
    if "\0" in text:
        raise InputError(Problem("this is not a text file", file, hint=_SAVE_AS))
    _check_length(len(text), file)
    if suffix in (".md", ".markdown"):
        return markdown_lines(text)
    return page_lines(re.split(r"\f|<PAGE>", text), by_page=False)


def _pdf_pages(data: bytes, file: str) -> list[str]:
    pypdf = import_extra("pypdf", extra="documents", purpose="Reading a PDF")
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)  # it reports each flaw that it has worked round
    try:
        reader = pypdf.PdfReader(io.BytesIO(data))
        if reader.is_encrypted and not reader.decrypt(""):
            raise InputError(Problem("the PDF has a password", file, hint="Save a copy without one."))
        if len(reader.pages) > limits.AGREEMENT_PAGES:
            raise InputError(Problem(f"the PDF has too many pages (the limit is {limits.AGREEMENT_PAGES:,})", file))
        pages, length = [], 0
        for page in reader.pages:
            # Layout mode keeps a clause's number beside its text, but sees no text inside embedded forms.
            laid_out = page.extract_text(extraction_mode="layout") if "/Contents" in page else ""
            pages.append(laid_out if laid_out.strip() else page.extract_text())
            _check_length(length := length + len(" ".join(pages[-1].split())), file)
        return pages
    except InputError:
        raise
    except Exception as error:  # pypdf raises many kinds on a damaged file
        cause = f"this is not a PDF, or it is damaged ({shorten(str(error) or type(error).__name__)})"
        raise InputError(Problem(cause, file, hint=_SAVE_AS)) from None
    finally:
        logger.setLevel(level)
