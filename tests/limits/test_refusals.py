"""Each limit, met through a real command under the caps."""

import io
import json
import re
import zipfile
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest

from contractspec import limits
from tests.limits.project import pool_study, spec, study, write
from tests.support.oversized import oversized_specs

HUGE = "1e999999999"
LOAN = {"balance": 100, "rate": "5%", "term": 12}
ALIASES = "x0: &x0 [a]\n" + "".join(f"x{n + 1}: &x{n + 1} [{', '.join([f'*x{n}'] * 9)}]\n" for n in range(12))


def sparse(size):
    """Stands for a file of this size, which need not take up the disk."""
    return size + 1


def swollen(save, part, filler):
    packed, result = io.BytesIO(), io.BytesIO()
    save(packed)
    with zipfile.ZipFile(packed) as old, zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new:
        for name in old.namelist():
            content = old.read(name)
            new.writestr(name, content.replace(part, part + filler, 1) if part in content else content)
    return result.getvalue()


def swollen_workbook():
    return swollen(openpyxl.Workbook().save, b"<sheetData>", b"<row/>" * 3_000_000)


def swollen_word(paragraphs):
    return swollen(docx.Document().save, b"<w:body>", b"<w:p/>" * paragraphs)


def long_pdf():
    writer, result = pypdf.PdfWriter(), io.BytesIO()
    for _ in range(limits.AGREEMENT_PAGES + 1):
        writer.add_blank_page(10, 10)
    writer.write(result)
    return result.getvalue()


def many_values():
    """Each step pays 150 fees, through one group."""
    fees = {f"f{n}": {"fee": f"cash + {n}"} for n in range(150)}
    steps = [{"pay": "fees", "from": "pot"}] * 300
    return spec(positions=fees, groups={"fees": {"pro_rata": list(fees)}}, waterfall=steps, ranking=[], reported=None)


def wide_spec():
    fees = {f"f{n}": {"fee": 1} for n in range(40)}
    steps = [{"pay": name, "from": "pot"} for name in (*fees, "b")]
    return spec(positions=fees | {"b": {"residual": True}}, waterfall=steps, ranking=[], reported=None)


def extending(file, **sections):
    return lambda: json.dumps({"format": 1, "extends": file, **sections})


def tape(rows):
    return "id,balance,rate,term,sector\n" + "".join(f"{n},{balance},5%,12,s{n}\n" for n, balance in enumerate(rows))


def crowded_archive():
    result = io.BytesIO()
    with zipfile.ZipFile(result, "w") as archive:
        for number in range(limits.REPORTS + 1):
            archive.writestr(f"{number}.txt", "")
    return result.getvalue()


def report_map(**fields):
    return json.dumps({"format": 1, "name": "Map", "lines": {"payment_date": "Date"}} | fields)


def many_columns():
    lines = {f"{{class}}_{number}": "Class {class}" for number in range(100)}
    return report_map(classes={f"c{number}": "A" for number in range(100)}, lines=lines)


def lognormal(**fields):
    return study(inflows={"cash": {"model": "lognormal", "start": 12, "volatility": "0.1"} | fields})


def case(limit, line, words, **files):
    """Each keyword is a file's name, and a function that gives its content."""
    return pytest.param(limit, line, words, files, id=f"{limit}: {line[:60]} {'+'.join(files)}")


def of_spec(limit, name):
    return case(limit, f"check {name}", oversized_specs()[name][1], **{name: lambda: oversized_specs()[name][0]})


SECTORED = {"kind": "gaussian", "correlation": "10%", "sector_correlation": "10%"}
CLAIMS = {"model": "claims", "frequency": 10**9, "severity": {"distribution": "lognormal", "scale": 1, "shape": 1}}
CASES = [
    of_spec("DOCUMENT_BYTES", "bytes"),
    case("WINDOW", "check x", "from 1 to 120", x=lambda: spec(define={"total": "sum_last(cash, 121)"})),
    case("DOCUMENT_BYTES", "simulate x", "limit is 2,000,000 bytes", x=lambda: sparse(10**10)),
    case("DOCUMENT_BYTES", "check /dev/zero", "limit is 2,000,000 bytes"),
    of_spec("DOCUMENT_VALUES", "aliases"),
    case("DOCUMENT_VALUES", "optimize x", "once aliases are expanded", x=lambda: ALIASES),
    of_spec("NESTING", "nesting"),
    case("NESTING", "simulate x", "nested too deeply", x=lambda: "a: " + "[" * 100_000),
    case("NESTING", "prove x", "nested too deeply", x=lambda: '{"a":' * 100_000),
    case("FORMULA_LENGTH", "check x", "10,000", x=lambda: spec(define={"x": "1+" * 6_000 + "1"})),
    case("FORMULA_LENGTH", f"run deal.yaml in.csv --explain {'1+' * 6_000}1", "10,000"),
    case("FORMULA_DEPTH", "check x", "nested too deeply", x=lambda: spec(define={"x": "(" * 4_000 + "1"})),
    case("FORMULA_DEPTH", "simulate x", "nested too deeply", x=lambda: study(inputs={"cash": "-" * 9_000 + "cash"})),
    case("FORMULA_DEPTH", f"threshold deal.yaml cash --when {'(' * 4_000}", "nested too deeply"),
    case("FORMULA_DEPTH", f"reconcile deal.yaml in.csv reported.csv --line a_paid={'(' * 4_000}", "nested too deeply"),
    of_spec("DEFINITION_DEPTH", "definitions"),
    of_spec("NUMBER_DIGITS", "exponent"),
    case("NUMBER_DIGITS", "check x", "too large", x=lambda: spec(define={"x": f"cash * {HUGE}"})),
    case("NUMBER_DIGITS", "simulate x", "too large", x=lambda: lognormal(start=HUGE)),
    case("NUMBER_DIGITS", "simulate x", "too large", x=lambda: study(seed="9" * 5_000)),
    case("NUMBER_DIGITS", "simulate x", "too large", x=lambda: pool_study(tape="t"), t=lambda: tape([HUGE])),
    case("NUMBER_DIGITS", "run deal.yaml x", "too large", x=lambda: f"cash\n{HUGE}\n"),
    case("NUMBER_DIGITS", "reconcile deal.yaml in.csv x", "too large", x=lambda: f"a_paid\n1\n{HUGE}\n"),
    *(
        case("NUMBER_DIGITS", line, "too large")
        for line in (
            f"check deal.yaml --set fee={HUGE}",
            "prove deal.yaml --set fee=1e-999999999",
            f"simulate study.yaml --set fee={HUGE}",
            f"run deal.yaml in.csv --opening a.arrears={HUGE}",
            f"reconcile deal.yaml in.csv reported.csv --tolerance {HUGE}",
            f"sweep study.yaml --vary fee={HUGE}",
            f"break-even study.yaml --vary fee=0:{HUGE}",
            f"break-even study.yaml --vary fee=0:20 --position a --probability {HUGE}",
        )
    ),
    of_spec("RESULT_DIGITS", "squares"),
    case("FAULTS", "check x", "stopped after 100 faults", x=lambda: oversized_specs()["unknown_names"][0]),
    of_spec("STEPS", "steps"),
    of_spec("PAYEES", "doubling_groups"),
    of_spec("SPLIT_PAYEES", "wide_split"),
    case("PROGRAM_VALUES", "check x", "500,000", x=many_values),
    case("PERIODS", "run deal.yaml x", "10,000", x=lambda: "cash\n" + "1\n" * 10_001),
    case("PERIODS", "simulate x", "10,000", x=lambda: study(periods=10**9)),
    case("PERIODS", "simulate x", "10,000", x=lambda: pool_study(loans=[LOAN | {"term": 10**9}])),
    case("SCENARIOS", "simulate x", "100,000,000", x=lambda: study(scenarios=10**12)),
    case("SCENARIOS", f"simulate study.yaml --scenarios {10**30}", "100,000,000"),
    case("TABLE_BYTES", "run deal.yaml x", "200,000,000", x=lambda: sparse(limits.TABLE_BYTES)),
    case("TABLE_BYTES", "simulate x", "200,000,000", x=lambda: pool_study(tape="t"), t=lambda: sparse(10**10)),
    case("TABLE_CELLS", "run deal.yaml x", "20,000,000", x=lambda: "cash,y\n" + "," * limits.TABLE_CELLS),
    case("SHEET_ROWS", "run deal.yaml x", "1,048,576", x=lambda: "cash\n" + "1\n" * 2_000_000),
    case("SHEET_COLUMNS", "run deal.yaml x", "16,384", x=lambda: "cash,y\n" * 5 + "1," * 20_000 + "1\n"),
    case("SWELLING", "run deal.yaml x", "is swollen", x=swollen_workbook),
    case("SWELLING", "simulate x", "is swollen", x=lambda: pool_study(tape="t"), t=swollen_workbook),
    case("SWELLING", "trace deal.yaml --agreement x", "is swollen", x=lambda: swollen_word(15_000_000)),
    case("LOAN_PERIODS", "simulate x", "20,000,000", x=lambda: pool_study(loans=[LOAN | {"count": 10**8}])),
    case(
        "SECTORS",
        "simulate x",
        "the limit is 1,000",
        x=lambda: pool_study(tape="t", dependence=SECTORED, default={"cdr": "2%", "severity": "50%"}),
        t=lambda: tape([100] * 1_001),
    ),
    case(
        "POOL_GROWTH",
        "simulate x",
        "grow",
        x=lambda: pool_study(
            loans=[LOAN | {"term": 600, "baseline": "revolving", "payment_rate": "1%", "purchase_rate": "90%"}]
        ),
    ),
    case("CLAIMS_A_PERIOD", "simulate x", "100,000", x=lambda: study(inflows={"cash": CLAIMS})),
    case("FLOAT_UNITS", "simulate x", "(2.81e+12)", x=lambda: lognormal(start="1e20")),
    case(
        "FLOAT_SIZE",
        "simulate x",
        "(1e+60)",
        x=lambda: study(structures={"s": "s"}, inputs={"cash": "cash * 1e40 * 1e40"}),
        s=lambda: spec(rounding=None),
    ),
    case("AGREEMENT_BYTES", "trace deal.yaml --agreement x", "100,000,000", x=lambda: sparse(10**8)),
    case("AGREEMENT_BYTES", "trace deal.yaml --agreement x", "100,000,000", x=lambda: swollen_word(17_000_000)),
    case("AGREEMENT_CHARACTERS", "trace deal.yaml --agreement x", "10,000,000", x=lambda: "word " * 2_000_001),
    case("AGREEMENT_LINES", "outline x", "300,000", x=lambda: "the\n" * 300_001),
    case("AGREEMENT_PAGES", "trace deal.yaml --agreement x", "3,000", x=long_pdf),
    case("REPORT_BYTES", "extract --lines x", "30,000,000", x=lambda: sparse(limits.REPORT_BYTES)),
    case("REPORT_LINES", "extract --lines x", "100,000", x=lambda: "Fee  1.00\n" * 100_001),
    case("REPORT_LINE_LENGTH", "extract --lines x", "10,000", x=lambda: "1 " * 10_000),
    case("REPORT_COLUMNS", "extract --lines x", "1,000", x=lambda: "1  " * 1_001),
    case(
        "REPORT_CELLS",
        "extract m x",
        "1,000,000",
        m=lambda: report_map(periods="across"),
        x=lambda: "Date" + "  2026-01-15" * 800 + "\nFee" * 2_000,
    ),
    case("REPORTS", "extract --lines x.zip", "20,000", **{"x.zip": crowded_archive}),
    case("ARCHIVE_BYTES", "extract --lines x.zip", "500,000,000", **{"x.zip": lambda: sparse(limits.ARCHIVE_BYTES)}),
    case("MAP_COLUMNS", "extract m in.csv", "5,000", m=many_columns),
    case("HTML_TAGS", "extract --lines x", "3,000,000", x=lambda: "<html>" + "<p>" * limits.HTML_TAGS),
    case("HTML_NESTING", "extract --lines x", "nested too deeply", x=lambda: "<html>" + "<div>" * 10_000),
    case("WORKBOOK_CELLS", "export x t --out x.xlsx", "2,000,000", x=wide_spec, t=lambda: "cash\n" + "50\n" * 10_000),
    case("TIMEOUT", "verify . --timeout 1e30", "1,000,000"),
    case("SWEEP_POINTS", "sweep study.yaml --vary fee=0:1e30:1", "1,000"),
    case("SWEEP_POINTS", "sweep study.yaml --vary fee=0:900:1 --vary cash.start=1:900:1", "1,000"),
    case(
        "DESIGN_COMBINATIONS",
        "optimize x",
        "10,000",
        x=lambda: study(design={"maximise": "a.mean", "vary": {"fee": list(range(10_001))}}),
    ),
    case("EXTENDED_FILES", "check x0", "too many files extend", **{f"x{n}": extending(f"x{n + 1}") for n in range(12)}),
    case(
        "CHANGED_VALUES",
        "check x",
        "too many changes",
        x=extending("deal.yaml", waterfall={f"after {n}": [] for n in range(1_001)}),
    ),
]
NAMES = {name for name in vars(limits) if name.isupper()}


@pytest.mark.parametrize(("limit", "line", "words", "files"), CASES)
def test_input_past_a_limit_is_refused(capped, limit, line, words, files):
    for name, make in files.items():
        content = make()
        with Path(name).open("wb") as file:
            if isinstance(content, int):
                file.truncate(content)
            else:
                file.write(content.encode() if isinstance(content, str) else content)
    refusal = capped(line, exits=2).err
    assert words in refusal
    assert max(map(len, refusal.splitlines())) < 400


def test_an_exponent_past_its_limit_stops_the_run(capped):
    """An exponent may depend on the inputs, so this limit is met in a period, as a division by zero is."""
    write("x", spec(positions={"a": {"fee": "1 ^ (cash + 1000)"}, "b": {"residual": True}}))
    assert "between -1,024 and 1,024" in capped("run x in.csv", exits=1).out


def test_every_limit_has_a_case():
    assert {each.values[0] for each in CASES} | {"EXPONENT"} == NAMES


def test_the_manual_states_every_limit(specs):
    page = (specs.parent / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = dict(re.findall(r"^\| `([A-Z_]+)` \| ([0-9,e]+) \|", page, re.MULTILINE))
    assert {name: float(figure.replace(",", "")) for name, figure in stated.items()} == {
        name: getattr(limits, name) for name in NAMES
    }


@pytest.mark.parametrize(
    "line",
    [
        *(f"prove deal.yaml --timeout {value}" for value in ("nan", "inf", HUGE, "1e30", "0", "-1")),
        "diff deal.yaml false.yaml --timeout nan",
        "threshold deal.yaml cash --pays a --timeout inf",
        "threshold deal.yaml cash --pays a --periods 999999999",
        "prove deal.yaml --depth 999999999",
        "prove deal.yaml --jobs 0",
        f"run deal.yaml in.csv --period {'9' * 5_000}",
        "run deal.yaml in.csv --period ²",
        "simulate study.yaml --seed -1",
        f"simulate study.yaml --seed {'9' * 4_000}",
        "simulate study.yaml --threads 0",
        "simulate study.yaml --threads 999999999",
        "simulate study.yaml --scenarios 0",
        "simulate study.yaml --set fee=nan",
        "run deal.yaml in.csv --encoding zip",
        "run deal.yaml in.csv --encoding undefined",
    ],
    ids=lambda line: line[:60],
)
def test_an_option_out_of_range_is_refused(capped, line):
    assert "rror: " in capped(line, exits=2).err
