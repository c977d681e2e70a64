"""The further claims and functions, as the prover, `diff`, `mutate`, `trace` and the pack meet them."""

import datetime
from fractions import Fraction
from pathlib import Path

import pytest

from contractspec import diff, loads, prove, to_yaml
from contractspec.agreement.meaning.sampling import Sampler, same
from contractspec.agreement.tracing.usage import constant_of
from contractspec.formula.syntax import parse
from contractspec.io.markup import text_of
from contractspec.mutation.running import trials
from contractspec.program.digest import meaning_hash
from contractspec.prose.names import Names
from contractspec.prose.terms import meaning
from tests.support.play import deal

TEXT = (Path(__file__).parent / "hard-deal.yaml").read_text(encoding="utf-8")
SPEC = loads(TEXT)


def test_the_usual_laws_are_proved():
    assert {result.verdict for result in prove(SPEC).results} == {"proved"}


def test_a_division_by_the_days_is_safe_unless_holidays_join_two_dates():
    text = "calendar: {start: 2026-01-15, every: month, shift: following%s}\npositions: {f: {fee: 30 / calendar.days}}"
    closed = ", ".join(str(datetime.date(2026, 3, 15) + datetime.timedelta(n)) for n in range(33))
    for holidays, verdict in (("", "proved"), (f", holidays: [{closed}]", "refuted")):
        assert prove(deal(text % holidays))["no_division_by_zero"].verdict == verdict


def test_diff_finds_a_changed_window():
    changed = loads(TEXT.replace("average_last(cash, 3)", "average_last(cash, 2)"))
    assert diff(SPEC, changed).equivalent is False


def test_the_spec_can_be_written_and_read_back():
    assert meaning_hash(loads(to_yaml(SPEC))) == meaning_hash(SPEC)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("trustee", "earns simple interest (act/360) at a yearly rate of 8%"),
        ("a", "carried forward as a separate claim, which compounds at the rate of interest, before its cap, on A"),
        ("service", "from period 1, 100; from period 2, 10% of the Size (1,000)"),
        ("target", "from 25 January 2026, 900 (and before then too); from 25 March 2026 plus the Delay (10)"),
        ("a_after", "as it would be if only clause 1, clause 2 and clause 3 had been paid"),
        ("bonus", "the average of the Cash over the last 3 periods"),
        ("most", "The cap applies only if"),
    ],
)
def test_each_term_has_its_words(name, words):
    assert words in " ".join(map(text_of, meaning(Names(SPEC), name)))


def test_each_term_has_its_likely_slips():
    assert {mutant.description for mutant, _ in trials(SPEC)} >= {
        "the rate of a is not capped",
        "the carry-forward of a earns no interest",
        "the arrears of trustee earn no interest",
        "a_after does not allow for 2",
        "the payment to notes does not stop at 'target'",
        "most applies whether or not 'not default'",
        "in the fee of pref, 'service' is not discounted",
    }


def test_trace_sees_through_groups_and_powers():
    sampler = Sampler(SPEC, {"a.matured": 1.0})
    ours, theirs = (sampler.values(parse(text)) for text in ("notes.matured_balance ^ 2", "a.balance * a.opening"))
    assert same(ours, theirs).all()
    assert constant_of(SPEC, parse("(1 + hurdle) ^ 2")) == Fraction("1.1664")
