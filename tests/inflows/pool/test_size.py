import pytest

from contractspec import InputError, limits
from contractspec.inflows import Inflows, Pool


def test_a_tape_with_too_many_loans_is_refused_before_its_rows_are_read(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LOAN_PERIODS", 24)
    (tape := tmp_path / "tape.csv").write_text("balance,rate,term\n" + "100,not a rate,12\n" * 3, encoding="utf-8")
    with pytest.raises(InputError, match="3 loans over 12 periods are too many to draw"):
        Inflows({"pool": Pool(tape=tape, dependence="independent")}, periods=12)
    for dependence, periods in (("independent", 8), ("deterministic", 12)):
        with pytest.raises(InputError, match="not a rate"):
            Inflows({"pool": Pool(tape=tape, dependence=dependence)}, periods=periods)
