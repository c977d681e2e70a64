"""Folders, archives, limits, and damaged reports."""

import io
import tarfile
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from contractspec import InputError, extract, limits
from contractspec.reconcile.filing import read_filings
from contractspec.reconcile.plan import load_plan
from contractspec.reconcile.reading.files import ReportFile
from tests.io.capped import refusals
from tests.reconcile.statements import FORMATS, MAP, html, text

MEMBERS = {"../march.txt": text(), "deal/april.txt": text().replace("3/4/", "4/4/"), "deal/notes.md": "", ".hidden": ""}


def packed(name, members):
    if name.endswith(".zip"):
        with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
            for member, content in members.items():
                archive.writestr(member, content)
        return
    with tarfile.open(name, f"w:{name.rpartition('.')[2]}") as archive:
        for member, content in members.items():
            info = tarfile.TarInfo(member)
            info.size = len(content)
            archive.addfile(info, io.BytesIO(content.encode()))


@pytest.mark.parametrize("name", ["all.zip", "all.tar.xz", "all.tar.gz"])
def test_an_archive_is_read_without_being_unpacked(folder, name):
    Path("map.yaml").write_text(MAP, encoding="utf-8")
    packed(name, MEMBERS)
    told = []
    result = extract("map.yaml", name, progress=lambda *done: told.append(done))
    assert [filing.file for filing in result.filings] == [f"{name}/../march.txt", f"{name}/deal/april.txt"]
    assert (result.passed_over, told) == ((f"{name}/deal/notes.md",), [(1, 2), (2, 2)])
    assert sorted(each.name for each in folder.iterdir()) == [name, "map.yaml"]
    Path(name).write_bytes(Path(name).read_bytes()[:150])
    with pytest.raises(InputError, match="the archive is damaged"):
        extract("map.yaml", name)


def test_a_folder_with_no_reports_is_refused(folder):
    Path("map.yaml").write_text(MAP, encoding="utf-8")
    with pytest.raises(InputError, match="the folder holds no reports"):
        extract("map.yaml", ".")


def test_oversized_reports_are_refused_and_awkward_ones_read_under_caps_on_memory_and_time(folder):
    row = '<tr><td rowspan="9999" colspan="9999">Fee</td><td>1.00</td></tr>'
    reports = {
        "spans.htm": ("<html><table>" + row * 500, "accepted"),
        "words.htm": ("<html><p>" + "1.00 x ( " * 100_000, "too long"),
        "runs-on.txt": ("of the\n" * 20_000, "accepted"),
        "stacked.txt": ("Fee\n" + "1.00\n" * 20_000, "accepted"),
        "marks.txt": (("(" * 70 + "  " + "1" * 70 + "x  " + ". " * 2_000 + "\n") * 100, "accepted"),
    }
    for name, (content, _) in reports.items():
        Path(name).write_text(content, encoding="utf-8")
    packed("swollen.tar.gz", {"report.txt": " " * (limits.REPORT_BYTES + 1)})
    expected = {name: cause for name, (_, cause) in reports.items()} | {"swollen.tar.gz": "too large"}
    causes = refusals("contractspec.list_lines", [folder / name for name in expected])
    assert {name: causes[name] for name, words in expected.items() if words not in causes[name]} == {}


@pytest.fixture(scope="module")
def plans(tmp_path_factory):
    path = tmp_path_factory.mktemp("maps") / "map.yaml"
    found = []
    for periods in ("one", "across", "down"):
        path.write_text(f"{MAP}periods: {periods}\n", encoding="utf-8")
        found.append(load_plan(path))
    return found


PIECES = [
    *"()$%-:|*.\n\t\0",
    *(
        "  ",
        "1.",
        "(i)",
        "1,0",
        "9" * 50,
        "N/A",
        "-/-",
        "²",
        "٣",
        "\xa0",
        "Total",
        "Payments",
        "Payment Date",
        "3/4/2026",
    ),
    *("<tr>", "<td>", "</td>", "<table>", "</table>", "<pre>", "<sup>", "<br>", '<td colspan="²" rowspan=3>', "&#0;"),
]
EDITS = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), st.sampled_from(PIECES)), min_size=1, max_size=8)
ORIGINALS = {name: make() for name, make in FORMATS.items()}


@settings(max_examples=250)
@given(name=st.sampled_from(sorted(FORMATS)), edits=EDITS, layout=st.sampled_from([0, 0, 0, 1, 2]))
def test_a_damaged_report_is_read_or_refused_and_never_crashes(plans, name, edits, layout):
    data = ORIGINALS[name]
    for share, length, piece in edits:
        at = int(share * len(data))
        data = data[:at] + piece.encode() + data[at + length :]
    try:
        filings = read_filings(ReportFile(name, data), plans[layout])
    except InputError as error:
        assert all(problem.file == name for problem in error.problems)
    else:
        assert all(figure.citations for filing in filings for figure in filing.figures.values())


@pytest.mark.parametrize(("name", "report"), [("report.htm", html()), ("report.txt", text())], ids=["html", "text"])
def test_losing_any_one_line_never_changes_another_figure_in_silence(plans, name, report):
    def read(lines):
        [filing] = read_filings(ReportFile(name, "\n".join(lines).encode()), plans[0])
        return {column: figure.value for column, figure in filing.figures.items()}

    lines, refused = report.split("\n"), 0
    for index in range(1, len(lines)):
        try:
            assert read(lines[:index] + lines[index + 1 :]) == read(lines)
        except InputError:
            refused += 1
    assert refused == 14  # the date, three headings and ten mapped lines
