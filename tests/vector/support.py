"""Small specs, and the comparison of a float engine with the exact one."""

import textwrap

import numpy as np
import pytest

from contractspec import loads
from contractspec.ledger.exact import RowError, execute
from contractspec.program.lowering import lower
from contractspec.vector.blocks import Allocator, Reduction, ScenarioError


def deal(text, *, rounding=None, inputs=""):
    """A spec whose input `cash` goes into the account `pot`."""
    head = f"format: 1\nname: Test\ninputs: {{cash: {{into: pot}}, {inputs}}}\n"
    head += f"rounding: {rounding}\n" if rounding else ""
    head += "" if "accounts:" in text else "accounts: {pot: {}}\n"
    return loads(head + textwrap.dedent(text), file="deal.yaml")


def assert_engines_agree(spec, scenarios, engines=("numpy", "compiled")):
    """Each scenario is a list of exact rows. Returns how many of them the exact engine ran to the end."""
    program = lower(spec)
    money = {*program.payments.values(), *program.accounts.values(), *(entry.shortfall for entry in program.entries)}
    nodes = sorted({*money, *program.triggers.values(), *(carried.closing for carried in program.state.values())})
    reductions = {node: Reduction("series", node) for node in nodes}
    allocators = [Allocator(program, reductions, periods=len(scenarios[0]), engine=engine) for engine in engines]
    sound, expected = [], []
    for rows in scenarios:
        frames, stop = _exactly(program, rows)
        if frames and stop is None:
            sound.append(rows)
            expected.append([[float(frame.values[node]) for node in nodes] for frame in frames])
        for allocator in allocators if stop else ():
            with pytest.raises(ScenarioError) as caught:
                allocator.run(_paths([rows]))
            assert (caught.value.period, caught.value.law) == stop
    if sound:
        results = (allocator.run(_paths(sound)) for allocator in allocators)
        first, *others = (np.array([result[node] for node in nodes], float).T for result in results)
        for other in others:
            np.testing.assert_array_equal(other, first)
        exact = np.array(expected)
        assert not first[exact == 0].any()
        np.testing.assert_allclose(first, exact, rtol=0, atol=1e-12 * max(np.abs(exact).max(), 1))
        if spec.rounding:
            np.testing.assert_array_equal(*(each[..., np.isin(nodes, list(money))] for each in (first, exact)))
    return len(sound)


def _exactly(program, rows):
    try:
        frames = execute(program, rows)
    except RowError as error:
        if "digits" in str(error):  # exact fractions have outgrown their limit, which floats do not share
            return [], None
        return [], (error.row + 1, None if error.name else "assumption")
    return frames, (len(frames), frames[-1].failed[0].law) if frames[-1].failed else None


def _paths(scenarios):
    return {name: np.array([[float(row[name]) for row in rows] for rows in scenarios]).T for name in scenarios[0][0]}
