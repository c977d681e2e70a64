import pytest

from contractspec.cli import COMMANDS
from tests.compatibility.surface import RUNS, breaks, described, recorded, surfaces


@pytest.mark.parametrize("name", ["api", "commands", "formats", "json"])
def test_nothing_public_is_removed_or_changed(tmp_path, name):
    assert len(recorded(name)) > 100
    assert breaks(recorded(name), surfaces(tmp_path)[name]) == []


def test_the_json_of_every_command_is_recorded():
    assert {line.split()[0] for line in RUNS} == set(COMMANDS) - {"schema"}  # which formats.txt records


@pytest.mark.parametrize(
    ("later", "broken"),
    [
        (lambda spec, inputs=None, *, depth=1, more=2: 0, False),
        (lambda spec, inputs=None, more=2, *, depth=1: 0, False),
        (lambda spec, inputs=None, *, depth=1, more: 0, True),
        (lambda spec, inputs=None, *, depth=2: 0, True),
        (lambda spec, more=2, inputs=None, *, depth=1: 0, True),
        (lambda deal, inputs=None, *, depth=1: 0, True),
        (lambda spec, inputs=None: 0, True),
    ],
)
def test_only_an_optional_addition_keeps_a_signature(later, broken):
    assert bool(breaks(described("f", lambda spec, inputs=None, *, depth=1: 0), described("f", later))) == broken


@pytest.mark.parametrize(
    ("strict", "lenient"), [("run(table) (required)", "run(table)"), ("run(--set VALUE)", "run(--set VALUE, repeated)")]
)
def test_accepting_more_is_no_break_but_accepting_less_is(strict, lenient):
    assert not breaks(["run", strict], ["run", lenient])
    assert breaks(["run", lenient], ["run", strict])
