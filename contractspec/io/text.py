"""Users' text: reading it in the encodings that people save, and keeping it harmless in a terminal or a log."""

from __future__ import annotations

import codecs
import os
import re
from pathlib import Path

from contractspec.errors import InputError, Problem, shorten
from contractspec.io.sources import note_source

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

# Runs of high bytes mark another script, and UTF-8 sequences a file in two encodings. A fallback would garble either.
_NOT_WESTERN = re.compile(rb"[\x80-\x9f\xa1-\xff]{4}|[\xc0-\xff]{3}|\xc3[\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]")

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_LEADING_COLONS = re.compile(r"^([^\S\n]*:)(?=:)", re.MULTILINE)
_HASHES = re.compile(r"##(?=\w*\[)")


def read_bytes(path: Path, limit: int, *, replaceable: bool = False) -> bytes:
    """A file's bytes, refused if there are more than `limit`. Unless `replaceable`, no output may overwrite it."""
    if not replaceable:
        note_source(path)
    data = bytearray()
    try:
        with path.open("rb") as file:
            stated = os.fstat(file.fileno()).st_size  # zero for a pipe
            # One read of `limit` bytes would reserve that much memory, however small the file.
            while max(stated, len(data)) <= limit and (chunk := file.read(1 << 20)):
                data += chunk
    except FileNotFoundError:
        raise InputError(Problem("there is no such file", str(path))) from None
    except (OSError, ValueError) as error:
        cause = "it is a folder" if os.path.isdir(path) else getattr(error, "strerror", None) or str(error)  # noqa: PTH112
        raise InputError(Problem(f"cannot be read: {cause}", str(path))) from None
    if max(stated, len(data)) > limit:
        raise InputError(Problem(f"the file is too large (the limit is {limit:,} bytes)", str(path)))
    return bytes(data)


def decode(data: bytes, file: str, *, encoding: str | None = None, fallback: str | None = None) -> str:
    """Decode by byte-order mark, else as `encoding` or UTF-8, else as `fallback`. Line endings become `\\n`."""
    chosen = next((name for mark, name in _MARKS if data.startswith(mark)), None) or encoding or _unmarked(data)
    try:
        text = data.decode(chosen)
    except UnicodeDecodeError as error:
        if fallback and chosen == "utf-8" and not encoding and not _NOT_WESTERN.search(data):
            return decode(data, file, encoding=fallback)
        line = error.object.count(b"\n", 0, error.start) + 1  # `object` lacks the byte-order mark
        cause = f"byte 0x{error.object[error.start]:02x} is not valid {chosen.upper().removesuffix('-SIG')}"
        raise InputError(Problem(cause, file, line, hint="Save the file as UTF-8.")) from None
    except (LookupError, ValueError):
        raise InputError(Problem(f"'{shorten(chosen)}' is not a known text encoding", file)) from None
    # CR CR LF is what a Windows program leaves when it writes CR LF to a file opened as text.
    return text.lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked(data: bytes) -> str:
    """UTF-16 with no mark shows itself by a zero in every other byte."""
    head = data[:400]
    for name, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[0::2])):
        if len(high) > 1 and high.count(0) > len(high) * 0.6:
            return name
    return "utf-8"


def plain(text: str) -> str:
    """The text, with nothing in it that a terminal or a CI system would act on."""
    return without_commands(_CONTROL.sub("?", text))


def without_commands(text: str) -> str:
    """GitHub obeys a line that begins `::`, and `##[` anywhere. Azure obeys `##vso[`. A space disarms each."""
    return _HASHES.sub("## ", _LEADING_COLONS.sub(r"\1 ", text))


def json_without_commands(document: str) -> str:
    """The same JSON value. Those characters can stand only inside a string, where an escape means the same."""
    return _HASHES.sub(r"#\\u0023", document)
