"""The reports in the files, folders and archives that a user names. Archives are read in memory, never unpacked."""

from __future__ import annotations

import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from contractspec import limits
from contractspec.errors import InputError, Problem, shorten
from contractspec.io.archives import check_archive
from contractspec.io.html import looks_like_html
from contractspec.io.pdf import is_pdf
from contractspec.io.sources import note_source
from contractspec.io.text import decode, read_bytes
from contractspec.reconcile.reading.html import html_rows
from contractspec.reconcile.reading.pdf import pdf_rows
from contractspec.reconcile.reading.rows import PlacedRow
from contractspec.reconcile.reading.sheets import delimited_rows, workbook_rows
from contractspec.reconcile.reading.text import text_rows

_REPORTS = (".htm", ".html", ".xhtml", ".txt", ".pdf", ".xlsx", ".xlsm", ".xls", ".csv", ".tsv")
_ARCHIVES = (".tar", ".tar.xz", ".txz", ".tar.gz", ".tgz", ".tar.bz2", ".zip")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


class ReportFile(NamedTuple):
    name: str
    """The path. For a report inside an archive, the archive's path and then the report's."""
    data: bytes


class FileListing(NamedTuple):
    paths: list[Path]
    passed_over: list[str]
    """Files in a folder or an archive whose names show that they are not reports."""


def list_files(given: Iterable[Path]) -> FileListing:
    paths: dict[Path, Path] = {}
    passed_over: list[str] = []
    for path in given:
        found = [path]
        if path.is_dir():
            inside = [each for each in sorted(path.rglob("*")) if each.is_file()]
            inside = [each for each in inside if not _is_hidden(each.relative_to(path).parts)]
            found = [each for each in inside if each.name.lower().endswith(_REPORTS + _ARCHIVES)]
            passed_over += map(str, sorted(set(inside) - set(found)))
            if not found:
                hint = f"Reports end in {', '.join(_REPORTS)}. They may be packed in a .zip or .tar archive."
                raise InputError(Problem("the folder holds no reports", str(path), hint=hint))
        paths |= {each.resolve(): each for each in found}
    if len(paths) > limits.REPORTS:
        raise InputError(f"{len(paths):,} reports are too many (the limit is {limits.REPORTS:,})")
    return FileListing(list(paths.values()), passed_over)


def _is_hidden(parts: Iterable[str]) -> bool:
    return any(part.startswith((".", "~$", "__MACOSX")) and part not in (".", "..") for part in parts)


def count_reports(path: Path) -> int:
    return sum(1 for _ in reports_in(path, [])) if path.name.lower().endswith(_ARCHIVES) else 1


def reports_in(path: Path, passed_over: list[str]) -> Iterator[ReportFile]:
    """The file itself, or each report that it holds if it is an archive."""
    note_source(path)
    if not path.name.lower().endswith(_ARCHIVES):
        yield ReportFile(str(path), read_bytes(path, limits.REPORT_BYTES))
        return
    data, count = read_bytes(path, limits.ARCHIVE_BYTES), 0
    members = _zipped if path.suffix.lower() == ".zip" else _tarred
    try:
        for name, content in members(data, str(path)):
            if _is_hidden(PurePosixPath(name).parts):
                continue
            if name.lower().endswith(_REPORTS):
                count += 1
                yield ReportFile(f"{path}/{name.removeprefix('./')}", content)
            else:
                passed_over.append(f"{path}/{name}")
    except (tarfile.TarError, zipfile.BadZipFile, lzma.LZMAError, zlib.error, EOFError, OSError, ValueError) as error:
        raise InputError(Problem(f"the archive is damaged ({shorten(str(error))})", str(path))) from None
    except RuntimeError:  # what zipfile raises for a password, and for ways of packing that it lacks
        raise InputError(Problem("the archive has a password, or is packed in an unusual way", str(path))) from None
    if not count:
        raise InputError(Problem("the archive holds no reports", str(path)))


def _tarred(data: bytes, file: str) -> Iterator[tuple[str, bytes]]:
    with tarfile.open(fileobj=io.BytesIO(data)) as archive:
        for count, member in enumerate(archive, 1):
            _check_member(file, member.name, member.size, count)
            if member.offset_data + member.size > limits.ARCHIVE_BYTES:
                raise InputError(Problem(f"the archive unpacks to over {limits.ARCHIVE_BYTES:,} bytes", file))
            if member.isfile() and (stream := archive.extractfile(member)):
                yield member.name, stream.read()


def _zipped(data: bytes, file: str) -> Iterator[tuple[str, bytes]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for count, member in enumerate(archive.infolist(), 1):
            _check_member(file, member.filename, member.file_size, count)
        check_archive(archive, file, kind="archive", limit=limits.ARCHIVE_BYTES, hint="Unpack it, and give the folder.")
        for member in archive.infolist():
            if not member.is_dir():
                yield member.filename, archive.read(member)


def _check_member(file: str, name: str, size: int, count: int) -> None:
    if size > limits.REPORT_BYTES:
        raise InputError(
            Problem(f"the file is too large (the limit is {limits.REPORT_BYTES:,} bytes)", f"{file}/{name}")
        )
    if count > limits.REPORTS:
        raise InputError(Problem(f"the archive holds too many files (the limit is {limits.REPORTS:,})", file))


def rows_of(report: ReportFile) -> list[PlacedRow]:
    """The format is told from the content, except that a CSV file is known by its name."""
    file, data = report
    if data.startswith(_OLD_OFFICE):
        cause = "this is an old Excel or Word file (.xls, .doc), or one that has a password"
        raise InputError(Problem(cause, file, hint="Save it as a plain .xlsx file."))
    if is_pdf(data):
        rows = pdf_rows(data, file)
    elif data.startswith(b"PK\x03\x04"):
        rows = workbook_rows(data, file)
    elif looks_like_html(data):
        rows = html_rows(data, file)
    elif file.lower().endswith((".csv", ".tsv")):
        rows = delimited_rows(data, file)
    else:
        rows = _text_rows(decode(data, file, fallback="cp1252"), file)
    if not rows:
        raise InputError(Problem("the report holds no text", file, hint="A picture of a report cannot be read."))
    if any(len(cell.text) > limits.REPORT_LINE_LENGTH for row in rows for cell in row.cells):
        raise _too_long(file)
    _check_size(len(rows), max(len(row.cells) for row in rows), file)
    return rows


def _text_rows(text: str, file: str) -> list[PlacedRow]:
    if "\0" in text:
        raise InputError(Problem("this is not HTML, text, a PDF or a workbook", file))
    _check_size(text.count("\n"), 0, file)
    if max(map(len, text.split("\n"))) > limits.REPORT_LINE_LENGTH:
        raise _too_long(file)
    return list(text_rows(text))


def _too_long(file: str) -> InputError:
    return InputError(Problem(f"a line is too long (the limit is {limits.REPORT_LINE_LENGTH:,} characters)", file))


def _check_size(lines: int, columns: int, file: str) -> None:
    if lines > limits.REPORT_LINES:
        raise InputError(Problem(f"the report has too many lines (the limit is {limits.REPORT_LINES:,})", file))
    if columns > limits.REPORT_COLUMNS:
        raise InputError(Problem(f"a row has too many cells (the limit is {limits.REPORT_COLUMNS:,})", file))
