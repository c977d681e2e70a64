import openpyxl
import pytest

LOAN = "loans: [{balance: 100, rate: 6%, term: 3}]"
LINES = f"model: pool, dependence: deterministic, {LOAN}"
TAPE = "model: pool, dependence: deterministic, tape: t.csv"


def test_a_tape_is_read_through_its_column_map(first_block):
    tape = "{file: t.csv, columns: {balance: UPB, rate: APR %}, percent: [rate], assume: {term: 2}}"
    text = "UPB;APR %;Term;Baseline\n1.200,00;12,0;;Bullet\n300,00;0;3;level-pay\n"
    flows = first_block(f"model: pool, dependence: deterministic, tape: {tape}", t=text)
    assert flows["x.cash"][:, 0] == pytest.approx([112, 1312, 100])


def test_a_workbook_is_a_tape_too(first_block, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Balance", "Rate", "Term"], [300, 0.12, 1]):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    assert first_block(TAPE.replace("csv", "xlsx"))["x.cash"][:, 0] == pytest.approx([303, 0, 0])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("a,100,5%,3\nb,-5,5%,3", "t.csv:3: column 'balance': must not be negative, found -5"),
        ("a,100,5.5,3", "t.csv:2: column 'rate': must lie between 0 and 1, found 5.5\n  If the column is in percent"),
        ("a,100,5%,2.5", "t.csv:2: column 'term': expected a whole number"),
        ("a,100,5%,0", "t.csv:2: the term is zero, but something is still owed"),
        ("a,,5%,3", "t.csv:2: 'balance' is required"),
        ("a,100,,3", "t.csv:2: 'rate' is required"),
        ("a,100,5%,3\na,100,5%,3", "t.csv:3: the id 'a' is repeated"),
        ("a,1,5%,3\nb,lots,5%,3", "t.csv:3: column 'balance': 'lots'"),
        ("a,-1,5%,3\n" * 30, "t.csv:12: column 'balance': and 20 more from here on"),
    ],
)
def test_a_bad_tape_row_is_named(refusal, rows, message):
    assert message in refusal(TAPE, t=f"id,balance,rate,term\n{rows}\n")


def test_a_missing_column_is_named_with_those_on_offer(refusal):
    message = refusal(TAPE, t="UPB,rate,term\n1,1%,1\n")
    assert "no column holds each loan's 'balance'" in message
    assert "UPB, rate, term" in message


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (f"model: pool, {LOAN}", "study.yaml:2: inflows.x: the pool states no dependence between its units"),
        (f"model: pool, {LOAN}, dependence: gaussian", "'gaussian' needs 'correlation'"),
        (f"model: pool, {LOAN}, dependence: independant", "Did you mean 'independent'?"),
        (f"model: pool, {LOAN}, dependence: {{kind: independent, correlation: 0.1}}", "does not apply to"),
        (
            f"model: pool, {LOAN}, dependence: {{kind: gaussian, correlation: 0.1, sector_correlation: 0.2}}",
            "no 'sector'",
        ),
        (f"model: pool, {LOAN}, dependence: {{kind: gaussian, correlation: 0.3, sector_correlation: 0.2}}", "at least"),
        ("model: pool, dependence: independent", "give one of: loans, tape"),
        ("model: pool, dependence: independent, loans: []", "inflows.x: the pool has no loans"),
        (f"{LINES}, default: {{cdr: 2, severity: 1}}", "inflows.x.default.cdr: must lie between 0 and 1, found 2"),
        (f"{LINES}, default: {{cdr: 2%}}", "inflows.x.loans[1]: the loan can default, but neither"),
        (f"{LINES}, default: {{severity: 1}}", "gives no speed"),
        (f"{LINES}, prepayment: {{psa: 150}}", "write 150%."),
        (f"{LINES}, prepayment: {{abs: 0.5}}", "write 0.5%."),
        (f"{LINES}, prepayment: {{cpr: 5%, smm: 1%}}", "give 'cpr' or 'smm', not both"),
        (f"{LINES}, prepayment: {{psa: 100%}}, periods_per_year: 4", "needs 12 periods a year"),
        (f"{LINES}, servicing_fee: 7%", "cannot pay the servicing fee of 7.000%"),
        (LINES.replace("term: 3", "term: 3, baseline: scheduled, schedule: [1, 2, 3]"), "adds up to 6.0"),
        (LINES.replace("term: 3", "term: 3, baseline: revolving"), "needs 'payment_rate'"),
        (LINES.replace("term: 3", "term: 3, interest_only: 1"), "belongs to the baseline 'interest_only'"),
        (LINES.replace("term: 3", "term: 3, count: 1e9").replace("deterministic", "independent"), "too many to draw"),
    ],
)
def test_a_bad_pool_is_refused_by_name(refusal, model, message):
    assert message in refusal(model)


def test_a_balance_that_grows_without_bound_is_refused(refusal):
    loan = "{balance: 1, rate: 1%, term: 2000, baseline: revolving, payment_rate: 0, purchase_rate: 1}"
    assert "grows" in refusal(f"model: pool, dependence: independent, loans: [{loan}]", periods=2000)


def test_a_row_of_totals_is_not_a_loan(first_block):
    text = "id,balance,rate,term\na,100,0%,1\nb,200,0%,3\nTotal,300,0%,2\n"
    assert first_block(TAPE, t=text)["x.opening_balance"][0, 0] == 300


@pytest.mark.parametrize("rows", ["Total,999,0%,2", "Subtotal,100,0%,1\nb,200,0%,3"])
def test_any_other_row_called_a_total_is_refused(refusal, rows):
    assert "t.csv:3: this row is labelled as a total" in refusal(TAPE, t=f"id,balance,rate,term\na,100,0%,1\n{rows}\n")


def test_the_control_total_must_agree_to_the_cent(first_block, refusal):
    model, text = TAPE.replace("t.csv", "{file: t.csv, total: 0.30}"), "balance,rate,term\n0.10,0,1\n0.20,0,1\n"
    assert first_block(model, t=text)["x.cash"][0, 0] == pytest.approx(0.3)
    assert "the 2 balances add up to 0.30, and the tape's 'total' is 0.31" in refusal(model.replace("30", "31"), t=text)


def test_a_column_that_means_something_else_can_be_ignored(first_block, refusal):
    text = "balance,rate,term,revenue\n300,0,3,5000000\n"
    assert "'revenue' belongs to the baseline 'stochastic'" in refusal(TAPE, t=text)
    assert first_block(TAPE.replace("t.csv", "{file: t.csv, ignore: [revenue]}"), t=text)["x.cash"][0, 0] == 100


def test_a_sector_for_every_loan_is_refused(refusal):
    model = TAPE.replace("deterministic", "{kind: gaussian, correlation: 0.1, sector_correlation: 0.2}")
    text = "balance,rate,term,sector\n" + "".join(f"1,0,1,s{n}\n" for n in range(1_001))
    assert "inflows.x: the loans are in 1,001 sectors, and the limit is 1,000" in refusal(model, t=text)


@pytest.mark.parametrize(
    ("model", "heading", "message"),
    [
        (TAPE, "apr", "no column holds each loan's 'rate'"),
        (f"{TAPE}, prepayment: {{abs: 1%}}", "rate", "t.csv:2: the loan has no 'age', on which the speeds depend"),
        (f"{TAPE}, prepayment: {{cpr: [1%, 2%], by_age: true}}", "rate", "t.csv:2: the loan has no 'age'"),
        (
            TAPE.replace("t.csv", "{file: t.csv, percent: [rate], assume: {rate: 0.5}}"),
            "rate",
            "the assumed 'rate', 0.5, could be in percent or not",
        ),
    ],
)
def test_nothing_that_a_tape_leaves_unclear_is_guessed(refusal, model, heading, message):
    assert message in refusal(model, t=f"balance,{heading},term,seasoning\n100,5%,3,24\n")


def test_a_workbook_is_read_through_its_column_map_under_a_title(first_block, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Pool cut"], [], ["Loan", "UPB", "APR", "Months"], ["a", 300, 0.12, 1], ["b", 100, 0.24, 1]):
        book.active.append(row)
    book.active["C4"].number_format = book.active["C5"].number_format = "0.00%"
    book.save(tmp_path / "t.xlsx")
    tape = "{file: t.xlsx, columns: {id: Loan, balance: UPB, rate: APR, term: Months}, percent: [rate]}"
    assert first_block(TAPE.replace("t.csv", tape))["x.cash"][:, 0] == pytest.approx([405, 0, 0])


def test_rep_lines_claim_no_shocks_to_revenue(load):
    unit = "loans: [{balance: 0, term: 3, baseline: stochastic, revenue: 5, volatility: 20%}]"
    for dependence, shocked in (("deterministic", False), ("independent", True)):
        lines = load(f"model: pool, dependence: {dependence}, {unit}").admissibility().requirements
        assert any("shocks to revenue" in line.detail for line in lines) == shocked
