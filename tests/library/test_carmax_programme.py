"""The 25 CarMax deals as one programme. The benchmark `carmax` reconciles all of them."""

import json

import pytest

from contractspec import Spec, expand, load, meaning_hash
from contractspec.program.lowering import lower
from tests.library.carmax_programme import DEALS, tie

WITH_A_PROSPECTUS = {"2025-2", "2025-3"}
FIXED_RATE = {"2014-1", "2014-2", "2016-4", "2017-2", "2018-2", "2020-4"}


@pytest.mark.parametrize(
    ("series", "files", "causes"),
    [
        ("2014-1", 49, {}),
        ("2024-4", 18, {"amounts printed one line too high": 51, "target printed in whole dollars": 5}),
    ],
)
def test_a_deal_differs_from_its_reports_only_as_the_manual_says(cases, series, files, causes):
    found = tie(series, cases.parent / "filings" / "reports" / "carmax")
    assert (found.files, dict(found.causes)) == (files, causes)


def test_each_fixed_rate_deal_loads_with_a_single_class_a2():
    assert len(DEALS) == 25
    for series in sorted(FIXED_RATE):
        assert {"a2", "a2a", "a2b"} & load(DEALS[series]).positions.keys() == {"a2"}


def test_the_proof_of_2022_4_covers_the_amounts_and_rates_of_every_inferred_floating_deal():
    proved = load(DEALS["2022-4"])
    fingerprint = meaning_hash(proved)
    values = {name: each.value for name, each in proved.parameters.items() if each.range}
    for series in sorted(DEALS.keys() - WITH_A_PROSPECTUS - FIXED_RATE):
        deal = Spec.model_validate_json(json.dumps(expand(DEALS[series]).spec).replace("libor", "sofr"))
        proved.with_parameters({name: deal.parameters[name].value for name in values})  # raises if out of range
        alike = deal.with_parameters(values).model_copy(update={"calendar": proved.calendar})
        assert meaning_hash(alike) == fingerprint, series
        # The calendar enters a proof only as a flag that may be true or false on any date.
        assert list(lower(deal).clock) == ["new_year"], series
