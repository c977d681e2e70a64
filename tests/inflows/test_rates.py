"""A refusal suggests a % sign only where one is missing."""

import pytest
from pydantic import ValidationError

from contractspec import InputError, Study, sweep
from contractspec.inflows import Default, Lognormal, Pool, Prepayment, ShortRate
from contractspec.studies.model import Discount
from tests.studies.small import two_notes


def refusal(model, **fields):
    with pytest.raises(ValidationError) as caught:
        model(**fields)
    return caught.value.errors()[0]["msg"]


@pytest.mark.parametrize(
    ("model", "fields", "message"),
    [
        (Prepayment, {"psa": "1700%"}, "must be at most 1,600%, found 1,700%"),
        (Prepayment, {"abs": "12%"}, "must be at most 10%, found 12%"),
        (Prepayment, {"cpr": ["5%", "150%"]}, "must lie between 0 and 1, found 150%"),
        (Default, {"sda": "5000%"}, "must be at most 4,000%, found 5,000%"),
        (Default, {"severity": "11000bp"}, "must lie between 0 and 1, found 110%"),
        (Lognormal, {"start": 1, "volatility": "120%"}, "must lie between 0 and 1, found 120%"),
        (ShortRate, {"start": "-150%", "mean": 0, "reversion": 0, "volatility": 0}, "between -1 and 1, found -150%"),
        (Discount, {"rate": "120%"}, "below 100% a year, found 120%"),
        (Prepayment, {"psa": 1700}, "must be at most 1,600%, found 1700"),
    ],
)
def test_no_hint_divides_a_percentage_by_100_or_leads_to_another_refusal(model, fields, message):
    assert refusal(model, **fields).endswith(message)


@pytest.mark.parametrize(("field", "value"), [("psa", 150), ("abs", 1.3), ("cpr", 6)])
def test_a_missing_sign_is_suggested(field, value):
    assert refusal(Prepayment, **{field: value}).endswith(f"For a percentage, write {value}%.")


def test_a_sweep_does_not_divide_a_percentage_either():
    pool = Pool(loans=[{"balance": 1, "rate": 0, "term": 1}], prepayment={"psa": "100%"}, dependence="deterministic")
    study = Study(periods=1, inflows={"pool": pool}, inputs={"cash": "pool.cash"}, structures={"S": two_notes()})
    with pytest.raises(InputError, match="must be at most 1,600%") as caught:
        sweep(study, {"pool.prepayment.psa": ["100%", "1700%"]})
    assert "17%" not in str(caught.value)
