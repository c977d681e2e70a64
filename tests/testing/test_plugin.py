"""The plugin, in a pytest of its own."""

import os
import subprocess
import sys

import pytest

from tests.conftest import ROOT
from tests.report.test_ci import CAUSE, FLAWED

EXAMPLES = """\
examples:
  - {name: Right, periods: [{inputs: {cash: 3}, expect: {agent.paid: 2}}]}
  - {name: Wrong, periods: [{inputs: {cash: 3}, expect: {agent.paid: 3}}]}
"""
PLUGIN = ("-p", "contractspec.testing.plugin")


@pytest.fixture
def run_pytest(tmp_path):
    (tmp_path / "deal.yaml").write_text(FLAWED + EXAMPLES, encoding="utf-8")
    (tmp_path / "other.yaml").write_text("colour: blue\n", encoding="utf-8")

    def run(*arguments):
        paths = os.pathsep.join([str(ROOT), os.environ.get("PYTHONPATH", "")])
        environment = os.environ | {"PYTHONPATH": paths, "PYTEST_ADDOPTS": ""}
        command = [sys.executable, "-m", "pytest", "-v", "--strict-markers", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=300)

    return run


def test_nothing_is_collected_unless_it_is_asked_for(run_pytest):
    assert run_pytest().returncode == pytest.ExitCode.NO_TESTS_COLLECTED


def test_each_property_and_example_is_a_test_that_fails_with_its_figures(run_pytest):
    done = run_pytest(*PLUGIN, "-k", "priority or non_negativity or example")
    assert "2 failed, 2 passed, 8 deselected" in done.stdout
    assert "deal.yaml::example 1: Right PASSED" in done.stdout
    assert CAUSE in done.stdout
    assert "agent.paid is 2.00, but the example expects 3.00" in done.stdout
    assert "plugin.py" not in done.stdout


def test_a_spec_that_does_not_load_is_an_error(run_pytest, tmp_path):
    (tmp_path / "pytest.ini").write_text(f"[pytest]\naddopts = {' '.join(PLUGIN)}\n", encoding="utf-8")
    (tmp_path / "deal.yaml").write_text(FLAWED.replace("pay: agent", "pay: agnet"), encoding="utf-8")
    done = run_pytest()
    assert done.returncode == pytest.ExitCode.INTERRUPTED
    assert "Did you mean 'agent'?" in done.stdout


def test_a_property_that_the_spec_leaves_open_is_skipped_and_not_passed(run_pytest, tmp_path):
    late = "properties: {late: {always: n < 1000, expect: undecided, because: Too far off.}}\n"
    (tmp_path / "deal.yaml").write_text(f"{FLAWED}state: {{n: {{opening: 0, next: n + 1}}}}\n{late}", encoding="utf-8")
    done = run_pytest(*PLUGIN, "-rs", "deal.yaml::late")
    assert (done.returncode, "1 skipped" in done.stdout) == (0, True)
    assert "not proved, which the spec allows" in done.stdout
