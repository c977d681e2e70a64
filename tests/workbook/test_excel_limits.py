"""Excel refuses to open a file in which one formula is past its limits. LibreOffice opens it, so it cannot tell us."""

import json

import openpyxl
import pytest
from openpyxl.formula.tokenizer import Token, Tokenizer

from contractspec import InputError, export, limits, loads
from tests.workbook.comparing import assert_matches

MOST_ARGUMENTS, MOST_LEVELS, MOST_CHARACTERS = 255, 64, 8_192


def size_of(formula):
    """The most arguments that any function has, and the deepest nesting."""
    open_calls, arguments, levels = [], 0, 0
    for token in Tokenizer(formula).items:
        if token.subtype == Token.OPEN:
            open_calls.append(1)
            levels = max(levels, len(open_calls))
        elif token.subtype == Token.CLOSE:
            arguments = max(arguments, open_calls.pop())
        elif token.subtype == Token.ARG:
            open_calls[-1] += 1
    return arguments, levels


def spec_of(positions, steps, inputs=("x",), **more):
    document = {
        "format": 1,
        "name": "Large",
        "inputs": {name: {"into": "pot"} for name in inputs},
        "accounts": {"pot": {}},
        "positions": positions | {"rest": {"residual": True}},
        "waterfall": [{"pay": each, "from": "pot"} for each in (*steps, "rest")],
    }
    return loads(json.dumps(document | more))


def one_fee(formula, **more):
    return spec_of({"fee": {"fee": formula}}, ["fee"], **more)


def many_notes():
    notes = {f"n{n}": {"balance": 10**n if n == 5 else 100 + n, "interest": f"n{n}.opening / 300"} for n in range(140)}
    return spec_of(notes, [{"in_order": [f"{name}.interest", f"{name}.principal"]} for name in notes])


def wide_split(**more):
    fees = {f"f{n}": {"fee": f"x / {n + 2}"} for n in range(30)}
    return spec_of(fees, [{"pro_rata": list(fees)}], **more)


def deep():
    define = {"d0": "x"} | {f"d{n + 1}": f"min(max(d{n}, {n}), 1000 - {n})" for n in range(40)}
    return one_fee("d40", define=define)


LARGE = {
    "notes": many_notes,
    "inputs": lambda: one_fee("1", inputs=[f"x{n}" for n in range(400)]),
    "max": lambda: one_fee(f"max({', '.join(f'x - {n}' for n in range(300))})"),
    "constants": lambda: one_fee(f"min(x, {', '.join(map(str, range(1, 300)))})"),
    "and": lambda: one_fee(f"if({' and '.join(f'x > {n}' for n in range(300))}, 1, 0)"),
    "sum": lambda: one_fee(" + ".join(f"x / {n + 3}" for n in range(300))),
    "deep": deep,
    "split": wide_split,
    "rounded split": lambda: wide_split(rounding={"unit": "0.01"}),
}


def exported(spec, path):
    return export(spec, [dict.fromkeys(spec.inputs, 500)], path)


def test_the_measure_sees_arguments_and_levels():
    assert size_of("=IF(A1,MAX(1,2,3,4,MIN(5,6)),0)") == (5, 3)


@pytest.mark.parametrize("name", LARGE)
def test_every_formula_is_within_excels_limits(name, tmp_path):
    exported(LARGE[name](), path := tmp_path / "model.xlsx")
    book = openpyxl.load_workbook(path)
    formulas = [cell.value for sheet in book for line in sheet.iter_rows() for cell in line if cell.data_type == "f"]
    arguments, levels = map(max, zip(*map(size_of, formulas), strict=True))
    assert arguments <= MOST_ARGUMENTS and levels <= MOST_LEVELS and max(map(len, formulas)) <= MOST_CHARACTERS


def test_the_size_of_a_deal_with_many_notes_is_still_found(tmp_path, recalculate):
    ledger = exported(many_notes(), path := tmp_path / "model.xlsx")
    [book] = recalculate(openpyxl.load_workbook(path))
    assert_matches(book, ledger, tolerance=1e-6)
    for each in (book, openpyxl.load_workbook(path, data_only=True)):
        (places,) = [line[3] for line in each["Workings"].values if str(line[1]).startswith("Decimals")]
        assert places == 14 - len("100000")


def test_a_sheet_with_more_rows_than_excel_has_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "SHEET_ROWS", 10)
    with pytest.raises(InputError, match=r"a sheet would have \d+ rows \(Excel's limit is 10\)"):
        exported(one_fee("1"), tmp_path / "model.xlsx")
