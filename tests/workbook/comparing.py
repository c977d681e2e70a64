"""Reading an exported workbook as a user would, by its labels."""

import pytest

FIRST_PERIOD = 5


def rows(book, sheet):
    """Each row's reference, figure and periods."""
    return [(row[0], row[2], list(row[FIRST_PERIOD - 1 :])) for row in book[sheet].iter_rows(4, values_only=True)]


def row(book, sheet, reference, figure):
    return next(values for *labels, values in rows(book, sheet) if labels == [reference, figure])


def type_in(book, name, value, *, period=0):
    """With no period, into the column for a single value."""
    cells = next(cells for cells in book["Inputs"].iter_rows(4) if cells[0].value == name)
    cells[FIRST_PERIOD - 2 + period].value = value


def assert_matches(book, ledger, *, tolerance=0):
    """Every clause, payment, balance and trigger. With no tolerance, a cell is the float nearest its amount."""

    def expected(amounts):
        return pytest.approx(list(map(float, amounts)), rel=0, abs=tolerance)

    periods = ledger.periods
    for figure, in_a_sweep in (("due", "owed"), ("paid", "paid"), ("shortfall", "still owed")):
        shown = [values for _, each, values in rows(book, "Waterfall") if each in (figure, in_a_sweep)]
        assert len(shown) == len(periods[0].lines)
        for step, values in enumerate(shown):
            assert values == expected(getattr(period.lines[step], figure) for period in periods), (step, figure)
    for part, figure in (("payments", "paid"), ("accounts", "closing"), ("balances", "closing"), ("triggers", "on")):
        for name in getattr(periods[0], part):
            values = list(map(float, row(book, "Balances", name, figure)))
            assert values == expected(getattr(period, part)[name] for period in periods), name
    assert [each for each in rows(book, "Checks")[: counted(book)] if each[1] == "holds" and False in each[2]] == []
    assert book["About"]["B3"].value is True


def counted(book):
    labels = [cells[1].value for cells in book["Checks"].iter_rows(4)]
    return next((n for n, label in enumerate(labels) if "not counted" in label), len(labels))
