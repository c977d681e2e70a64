import csv
from decimal import Decimal

from contractspec.inflows import Pool, draw_paths
from tests.inflows.synthetic import SHIPPED, as_csv, synthetic_tape


def test_the_generator_reproduces_the_shipped_tape():
    assert SHIPPED.read_text(encoding="utf-8").splitlines() == as_csv(synthetic_tape()).splitlines()


def test_the_shipped_tape_is_labelled_and_adds_up_to_the_deals_initial_pool():
    loans = list(csv.DictReader(SHIPPED.read_text(encoding="utf-8").splitlines()))
    assert len(loans) == 5_000
    assert all(loan["id"].startswith("SYNTHETIC-") for loan in loans)
    assert sum(Decimal(loan["balance"]) for loan in loans) == Decimal("1457298932.54")


def test_the_shipped_tape_is_read_as_it_stands_and_repays_within_six_years():
    flows = draw_paths(Pool(tape=SHIPPED, dependence="deterministic"), periods=72)
    assert round(flows["opening_balance"][0, 0], 2) == round(flows["principal"].sum(), 2) == 1_457_298_932.54
    assert flows["closing_balance"][-1, 0] == 0
