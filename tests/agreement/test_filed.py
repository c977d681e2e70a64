"""The real agreements beside the checkout. The expected lists are those of their README, checked against the text."""

from functools import cache

import pytest

from contractspec import InputError, outline

PRIORITIES = {
    "carmax-2025-3": {
        "Priority of Distributions (Pre-Acceleration)": 14,
        "Priority of Distributions (Post-Acceleration)": 6,
    },
    "carmax-2025-2": {
        "Priority of Distributions (Pre-Acceleration)": 14,
        "Priority of Distributions (Post-Acceleration)": 6,
    },
    "carmax-2010-2": {
        "Priority of Distributions (Pre-Acceleration)": 15,
        "Priority of Distributions (Post-Acceleration)": 9,
    },
    "ally-2024-1": {"Distributions > Priorities for Applications": 15, "PRIORITY OF DISTRIBUTIONS": 15},
    "americredit-2024-1": {
        "Distribution Date Payments": 22,
        "Distribution Date Payments after an Event of Default": 12,
    },
    "drive-2025-1": {"Priority of Payments": 14},
    "honda-2025-1": {"Payment of Distributable Amounts": 12},
    "harley-2024-a": {"Distributions": 10},
    "bmw-lease-2025-2": {"Priority of Payments > SUBI Collection Account": 9},
    "verizon-master-trust": {"Priority of Payments": 17, "Post-Acceleration Priority of Payments": 14},
    "amex-2025-5": {
        "Payment of Interest, Fees and Other Items (A)": 4,
        "Payment of Interest, Fees and Other Items (B)": 3,
        "Payment of Interest, Fees and Other Items (C)": 2,
        "Excess Spread; Excess Finance Charge Collections": 12,
    },
    "nissan-auto-2020-a": {"5.06(a)": 8},
    "santander-drive-2020-1": {"4.4(a)": 14},  # the README has 13, but the last item begins "fourteenth"
    "bear-stearns-2006-he1": {"5.04(a)": 3, "5.04(b)": 3},
    "bear-stearns-2006-he3": {
        "Distributions on the Certificates > Interest Distributions": 2,
        "Distributions on the Certificates > Principal Distributions": 2,
        "Excess Spread and Overcollateralization Provisions": 8,
    },
    "nrg-morris-cogen-1997": {"7.4 to 7.9": 6, "8.3(a)": 3},
    "u-haul-2005": {"5.03(d)": 5},
    "bird-scooters-2022": {"4.01(a)": 6},
    "ilpa-whole-of-fund": {"14.3": 4},
}


@pytest.fixture(scope="module")
def filed(cases):
    return cache(lambda deal: outline(next((cases.parent / "filings/agreements" / deal).iterdir())))


@pytest.mark.parametrize("deal", PRIORITIES)
def test_each_priority_is_found_whole_and_can_be_cited_by_the_names_shown(filed, deal):
    found = {each.clause: each for each in filed(deal).priorities}
    assert {name: len(found[name].items) for name in PRIORITIES[deal]} == PRIORITIES[deal]
    for name in PRIORITIES[deal]:
        assert found[name].items[-1].text.rstrip('”")').endswith(".")
        for item in found[name].items:
            assert filed(deal).cite(item.clause) == (item,)
            assert "Table of Contents" not in item.text


def test_page_furniture_is_not_part_of_a_clause(filed):
    assert "SDART" not in filed("santander-drive-2020-1").cite("4.4(a)")[0].text
    assert "NAROT" not in filed("nissan-auto-2020-a").cite("Section 5.06(a)")[0].text
    assert "NYLEGAL" not in filed("bear-stearns-2006-he1").cite("5.04(a)")[0].text
    assert "US-DOCS" not in filed("bird-scooters-2022").cite("4.01(b)")[0].text


def test_the_paragraph_after_a_list_qualifies_it(filed):
    [before] = [
        each for each in filed("carmax-2025-3").priorities if each.clause.startswith("Priority of Distributions (Pre")
    ]
    assert [each.clause for each in before.riders] == ["Priority of Distributions (Pre-Acceleration), paragraph 2"]
    assert filed("carmax-2025-3").cite('Pre-Acceleration, "In addition"') == before.riders


def test_definitions_in_an_appendix_are_named_by_it(filed):
    terms = {each.term: each.clause for each in filed("santander-drive-2020-1").definitions if not each.in_passing}
    assert terms["Available Funds"] == 'Appendix A "Available Funds"'


def test_text_behind_pictures_of_pages_is_read_with_a_note(filed):
    assert filed("bird-scooters-2022").notes[0].startswith("The pages are pictures")


def test_a_prospectus_in_spanish_is_refused(filed):
    with pytest.raises(InputError, match="the document is in Spanish"):
        filed("santander-hipotecario-3")
