"""Text files in the encodings that people save them in."""

from __future__ import annotations

import codecs
from pathlib import Path

from contractspec.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """A file's bytes, refused if there are more than `limit`."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise InputError(Problem("there is no such file", str(path))) from None
    except (OSError, ValueError) as error:
        cause = "it is a folder" if path.is_dir() else getattr(error, "strerror", None) or str(error)
        raise InputError(Problem(f"cannot be read: {cause}", str(path))) from None
    if len(data) > limit:
        raise InputError(Problem(f"the file is too large (the limit is {limit:,} bytes)", str(path)))
    return data


def decode(data: bytes, file: str, *, encoding: str | None = None, fallback: str | None = None) -> str:
    """Decode by byte-order mark, else as `encoding` or UTF-8, else as `fallback`. Line endings become `\\n`."""
    chosen = next((name for mark, name in _MARKS if data.startswith(mark)), None) or encoding or _unmarked(data)
    try:
        text = data.decode(chosen)
    except LookupError:
        raise InputError(Problem(f"'{chosen}' is not a known text encoding", file)) from None
    except UnicodeDecodeError as error:
        if fallback and chosen == "utf-8" and not encoding:
            return decode(data, file, encoding=fallback)
        line = data.count(b"\n", 0, error.start) + 1
        cause = f"byte 0x{data[error.start]:02x} is not valid {chosen.upper()}"
        raise InputError(Problem(cause, file, line, hint="Save the file as UTF-8.")) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _unmarked(data: bytes) -> str:
    """UTF-16 with no mark shows itself by a zero in every other byte."""
    head = data[:400]
    for name, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[0::2])):
        if len(high) > 1 and high.count(0) > len(high) * 0.6:
            return name
    return "utf-8"
