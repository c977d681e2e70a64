"""Workbooks and Word files are zip archives, and a small one can unpack to more than memory holds."""

from __future__ import annotations

import copy
import zipfile

from contractspec import limits
from contractspec.errors import InputError, Problem


def check_archive(archive: zipfile.ZipFile, file: str, *, kind: str, limit: int, hint: str) -> None:
    """Refuse an archive that is too large or swollen, before it is parsed. Raises ValueError if it is damaged."""
    parts = archive.infolist()
    if (size := sum(part.file_size for part in parts)) > limit:
        raise InputError(Problem(f"the {kind} unpacks to {size:,} bytes (the limit is {limit:,})", file))
    if sum(p.file_size for p in parts if p.file_size > limits.SWELLING * p.compress_size) > limits.DOCUMENT_BYTES:
        cause = f"the {kind} is swollen: it has parts that unpack to over {limits.SWELLING} times their size"
        raise InputError(Problem(cause, file, hint=hint))
    for part in parts:
        _check_stated_size(archive, part)


def _check_stated_size(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> None:
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("it is packed in a way that Office does not use")
    longer = copy.copy(part)
    longer.file_size += 1
    with archive.open(longer) as stream:
        if sum(map(len, iter(lambda: stream.read(1 << 20), b""))) != part.file_size:
            raise ValueError("a part is not of its stated size")
