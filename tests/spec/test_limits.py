import pytest

from contractspec import InputError, limits, loads
from tests.io.capped import refusals
from tests.support.oversized import oversized_specs


def test_oversized_specs_are_refused_under_caps_on_memory_and_time(tmp_path):
    specs = oversized_specs()
    for name, (text, _) in specs.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    causes = refusals("contractspec.load", [tmp_path / name for name in specs])
    assert {name: causes[name] for name, (_, words) in specs.items() if words not in causes[name]} == {}


def test_checking_stops_after_many_faults():
    with pytest.raises(InputError) as caught:
        loads(oversized_specs()["unknown_names"][0])
    assert len(caught.value.problems) == limits.FAULTS + 1
    assert caught.value.problems[-1].cause == "checking stopped after 100 faults"
