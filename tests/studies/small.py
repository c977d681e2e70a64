"""Deals and studies small enough to work by hand."""

from contractspec.program.loading import loads
from contractspec.studies.model import Study

WALK = {"model": "lognormal", "start": 94.3, "volatility": 0.0148111}
LIQUIDITY = {"account": "reserve", "buffer": "buffer", "tolerance": "5%"}


def deal(positions, *steps, more=""):
    """Cash, then the steps, then the rest to equity."""
    waterfall = "".join(f"  - {{{step}}}\n" for step in (*steps, "pay: equity, from: available"))
    return loads(
        "format: 1\nname: Small\ninputs: {cash: {into: available}}\naccounts: {available: }\n"
        f"positions: {{{positions}, equity: {{residual: true}}}}\nwaterfall:\n{waterfall}{more}"
    )


def on_paths(spec, paths, *, weights=None, structure=None, series="cash", **fields):
    """A study of one structure, S, on given paths with yearly periods."""
    inflows = {series: {"model": "paths", "values": paths, "weights": weights}}
    structures = {"S": {"spec": spec} | (structure or {})}
    return Study(periods=len(paths[0]), periods_per_year=1, inflows=inflows, structures=structures, **fields)


def two_notes():
    """Notes of 100 in all, bearing no interest, of which the junior's share is `thickness`."""
    return deal(
        "senior: {balance: 100 - thickness}, junior: {balance: thickness}",
        "name: first, pay: senior.principal, from: available",
        "name: second, pay: junior.principal, from: available",
        more="parameters: {thickness: {value: 20, range: [0, 100]}}\n"
        "ranking: [{order: [senior.principal, junior.principal]}]",
    )
