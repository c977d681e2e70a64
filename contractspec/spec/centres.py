"""The days on which the banks of a financial centre are closed.

The `holidays` package knows each country's public holidays. Banks close on more days than those, so the main centres
are corrected here. The package is pinned to one release, since releases differ and a spec's dates must not.
"""

from __future__ import annotations

import datetime
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from contractspec.errors import InputError, Problem

_Rule = Callable[[int], Iterator[datetime.date]]
"""Gives some of a year's closed days."""


class UnknownHolidays(InputError):
    """A centre's holidays are not known for a year."""

    def __init__(self, centre: str, year: int) -> None:
        hint = "For dates in that year, leave the centre out and list the closed days under 'holidays'."
        super().__init__(Problem(f"the holidays of '{centre}' are not known for the year {year}", hint=hint))


def _every_year(month: int, *days: int) -> _Rule:
    return lambda year: (datetime.date(year, month, day) for day in days)


def _first_weekdays(month: int, day: int, count: int = 1) -> _Rule:
    """A holiday of `count` days that moves past a weekend."""

    def rule(year: int) -> Iterator[datetime.date]:
        week = (datetime.date(year, month, day) + datetime.timedelta(n) for n in range(7))
        weekdays = [date for date in week if date.weekday() < 5]
        return iter(weekdays[:count])

    return rule


def _after_easter(days: int, since: int = 0) -> _Rule:
    def rule(year: int) -> Iterator[datetime.date]:
        from dateutil.easter import easter

        if year >= since:
            yield easter(year) + datetime.timedelta(days)

    return rule


@dataclass(frozen=True)
class _Centre:
    code: str
    """A country or a market of the `holidays` package."""
    region: str | None = None
    categories: tuple[str, ...] = ("public",)
    also: tuple[_Rule, ...] = ()
    but_not: tuple[_Rule, ...] = ()
    is_market: bool = False


_BANKS = {
    "AT": _Centre("AT"),
    "AU": _Centre("AU", "NSW", ("public", "bank")),
    "BR": _Centre("BR", also=(_after_easter(-48), _after_easter(-47), _after_easter(60))),
    "CA": _Centre("CA", "ON", ("public", "government", "optional"), but_not=(_after_easter(1),)),
    "CH": _Centre("CH", "ZH", also=(_every_year(1, 2),)),
    "DE": _Centre("DE", "HE", also=(_every_year(12, 24),)),
    "DK": _Centre("DK", also=(_after_easter(40, since=2009), _every_year(6, 5), _every_year(12, 24, 31))),
    "GB": _Centre("GB", "ENG"),
    "HK": _Centre("HK", categories=("public", "optional")),
    "IE": _Centre(
        "IE", also=(_after_easter(-2), _first_weekdays(1, 1), _first_weekdays(3, 17), _first_weekdays(12, 25, 3))
    ),
    "JP": _Centre("JP", categories=("public", "bank")),
    "LU": _Centre("LU", also=(_after_easter(-2), _every_year(12, 24))),
    "MX": _Centre("MX", also=(_after_easter(-3), _after_easter(-2), _every_year(11, 2), _every_year(12, 12))),
    "NO": _Centre("NO", also=(_every_year(12, 24),)),
    "NZ": _Centre("NZ", "WGN"),
    "SE": _Centre("SE", categories=("public", "de_facto")),
}
"""Where a country's code means its main financial centre, or more than its public holidays."""
_MARKET_NAMES = {"TARGET": "XECB", "TARGET2": "XECB", "T2": "XECB", "US-FED": "XFED"}


@cache
def _centre(name: str) -> _Centre:
    import holidays

    code = name.strip().upper()
    if (market := _MARKET_NAMES.get(code, code)) in holidays.list_supported_financial():
        return _Centre(market, is_market=True)
    code, _, region = code.partition("-")
    if region not in ("", *holidays.list_supported_countries()[code]):
        raise KeyError(name)
    country: Any = holidays.country_holidays(code)  # `UK` and `GBR` are `GB`
    categories = ("public", "bank") if "bank" in country.supported_categories else ("public",)
    centre = _BANKS.get(country.country, _Centre(country.country, categories=categories))
    return replace(centre, region=region) if region else centre


def is_known(centre: str) -> bool:
    try:
        _centre(centre)
    except KeyError:
        return False
    return True


@cache
def closed_days(centre: str, year: int) -> frozenset[datetime.date]:
    """The year's holidays. Raises UnknownHolidays outside the years that the centre's calendar covers."""
    import holidays

    terms = _centre(centre)
    # The package warns, and gives only some of the holidays, past the end of a lunar calendar.
    with warnings.catch_warnings(record=True, action="always", category=UserWarning) as doubts:
        if terms.is_market:
            found = holidays.financial_holidays(terms.code, years=year)
        else:
            found = holidays.country_holidays(terms.code, terms.region, years=year, categories=terms.categories)
    if not found.start_year <= year <= found.end_year or any(doubt.category is UserWarning for doubt in doubts or ()):
        raise UnknownHolidays(centre, year)
    closed = frozenset(found).union(*(rule(year) for rule in terms.also))
    return closed.difference(*(rule(year) for rule in terms.but_not))
