import dataclasses
import inspect

import pytest

from contractspec import break_even, optimize, simulate, sweep
from contractspec.cli.studies import RunFlags
from contractspec.studies.options import RunKeywords, RunOptions

NAMES = [field.name for field in dataclasses.fields(RunOptions)]


def test_type_checkers_and_the_command_line_know_every_option():
    assert list(RunKeywords.__annotations__) == NAMES
    assert {field.name for field in dataclasses.fields(RunFlags)} == set(NAMES) - {"progress"}


@pytest.mark.parametrize("function", [simulate, optimize, sweep, break_even])
def test_each_function_shows_the_options_by_name(function):
    assert list(inspect.signature(function).parameters)[-len(NAMES) :] == NAMES


def test_a_misspelt_option_is_refused(paper):
    with pytest.raises(TypeError, match="unexpected keyword argument 'scenario'"):
        simulate(paper, scenario=5)
