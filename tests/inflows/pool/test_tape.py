"""Loan tapes as people save them."""

import pytest

from contractspec.inflows.pool.tape import Tape, read_tape

MODEL = "model: pool, dependence: deterministic, tape: t.csv"
LOANS = "id,balance,rate,term\nL1,1000,6%,12\nL2,2000,6%,12\nL3,3000,6%,12\n"
NAMED = LOANS.replace("L1", "Acme").replace("L2", "Bolt").replace("L3", "Crane")


@pytest.fixture
def loans(tmp_path):
    def loans(text, periods_per_year=12, **terms):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return read_tape(Tape(file=tmp_path / "t.csv", **terms), periods_per_year)[0]

    return loans


@pytest.mark.parametrize(
    "foot", ["Total / WA,6000,6%,12", "Pool total,6000,,", "TOTAL (3 loans),6000,,\nWeighted average,2000,6%,12"]
)
def test_a_labelled_total_that_adds_up_is_left_out(loans, foot):
    assert [loan.balance for loan in loans(f"{LOANS}{foot}\n")] == [1000, 2000, 3000]


@pytest.mark.parametrize("tape", [LOANS, NAMED])
@pytest.mark.parametrize("label", ["", "Portfolio", "3 loans", "3", "Zusammen", "Total Energies"])
def test_any_other_row_that_adds_up_is_refused_whatever_its_label(refusal, tape, label):
    assert "t.csv:5: " in (message := refusal(MODEL, t=f"{tape}{label},6000,6%,12\n"))
    assert "seems to sum up others, because it equals their total" in message


def test_a_sum_to_the_cent_is_refused_even_under_a_loans_number(refusal):
    assert "t.csv:5: the row 'L4' seems" in refusal(MODEL, t=LOANS.replace("1000", "1000.17") + "L4,6000.17,6%,12\n")


def test_real_loans_are_kept(loans):
    assert len(loans(LOANS)) == len(loans(NAMED)) == 3
    assert len(loans(LOANS + "L4,6000,6%,12\n")) == len(loans(NAMED + "Total Energies,500,6%,12\n")) == 4
    assert len(loans(NAMED + "Dock,6000,6%,12\n", total=12_000)) == 4


@pytest.mark.parametrize(
    ("heading", "cell", "periods_per_year", "term"),
    [
        ("term", "39 months", 12, 39),
        ("term", "39 months", 4, 13),
        ("term", "3 years", 12, 36),
        ("Term (months)", "39", 4, 13),
        ("Term (years)", "2.5", 12, 30),
        ("term", "39", 4, 39),
    ],
)
def test_a_term_is_counted_in_the_pools_periods(loans, heading, cell, periods_per_year, term):
    (loan,) = loans(f"Balance (USD),Rate (%),{heading}\n1000*,6.5,{cell}\n", periods_per_year)
    assert (loan.balance, loan.rate, loan.term) == (1000, 0.065, term)


@pytest.mark.parametrize(
    ("model", "text", "message"),
    [
        (MODEL, "balance,rate,term,cdr\n1,1%,3,-\n", "a dash could mean zero, or 'as assumed'"),
        (MODEL, "balance,rate,term,Severity (LGD)\n1,1%,3,40%\n", "'Severity (LGD)' may be each loan's 'severity'"),
        (MODEL, "balance,rate,term\n1,1%,3 years\n1,1%,3\n", "'3' has no unit"),
        (MODEL, "(in $ thousands)\nbalance,rate,term\n1,1%,3\n", "says that the amounts are in thousands"),
        (
            MODEL.replace("t.csv", "{file: t.csv, columns: {balance: UPB £m}}"),
            "UPB £m,rate,term\n1,1%,3\n",
            "in millions",
        ),
    ],
)
def test_what_could_be_read_in_two_ways_is_refused(refusal, model, text, message):
    assert message in refusal(model, t=text)


def test_the_spelling_of_a_sector_does_not_split_it(first_block):
    dependence = "{kind: gaussian, correlation: 5%, sector_correlation: 60%}, default: {cdr: 50%, severity: 60%}"

    def cash(*sectors):
        text = "balance,rate,term,sector\n" + "".join(f"1000,6%,3,{sector}\n" for sector in sectors * 3)
        return first_block(MODEL.replace("deterministic", dependence), t=text)["x.cash"].tolist()

    clean = cash("oil and gas", "oil and gas", "oil and gas")
    assert cash("Oil & Gas", "OIL  AND GAS", "oil_and_gas") == clean
    assert cash("A+", "A-", "A") != clean


def test_the_total_of_a_long_tape_is_found(refusal, loans):
    text = "id,balance,rate,term\n" + "".join(f"L{n},{n}.25,6%,12\n" for n in range(1, 301))
    assert len(loans(text)) == len(loans(text + "Total,45225,,\n")) == 300
    assert "t.csv:302: the row 'Book' seems" in refusal(MODEL, t=text + "Book,45225,6%,12\n")
