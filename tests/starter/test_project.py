"""A new project works as it stands: the commands that its files name are run here."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec import InputError, load
from contractspec.cli import application
from contractspec.mutation.running import mutate
from contractspec.starter.project import new_project
from contractspec.starter.templates import templates
from tests.conftest import ROOT

COMMIT = "git add . && git -c user.name=test -c user.email=test@example.invalid commit -qm change"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def shell(line, exits=0):
    program, *arguments = shlex.split(line)
    result = CliRunner().invoke(application(), arguments, catch_exceptions=False)
    assert (program, result.exit_code) == ("contractspec", exits), result.output
    return result.output


def read(name):
    return Path(name).read_text(encoding="utf-8")


def contents():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def exchange_steps():
    text = read("specs/deal.yaml")
    fourth, fifth = (re.search(rf"  - clause: 5\({letter}\)\n(    .*\n)+", text)[0] for letter in "de")
    Path("specs/deal.yaml").write_text(text.replace(fourth + fifth, fifth + fourth), encoding="utf-8")


def test_the_readmes_commands_work():
    shell("contractspec new")
    lines = re.findall(r"^contractspec .*", read("README.md"), re.MULTILINE)
    assert {line.split()[1] for line in lines} >= {"check", "prove", "run", "reconcile", "simulate", "report"}
    for line in lines:
        assert "Warning" not in shell(line)
    assert Path("out/pack/index.html").is_file()


def test_the_starter_deal_leaves_no_mutant_alive():
    new_project(".")
    assert mutate(load("specs/deal.yaml")).score == 1


def test_the_hooks_pass_and_then_stop_a_mistake():
    new_project(".")
    hooks = YAML(typ="safe").load(read(".pre-commit-config.yaml"))["repos"][0]["hooks"]
    assert all(re.search(hook["files"], "specs/deal.yaml") and shell(hook["entry"]) for hook in hooks)
    exchange_steps()
    assert len([shell(hook["entry"], exits=1) for hook in hooks]) == 2


@pytest.fixture
def bash(tmp_path, unavailable):
    """Runs a script in a new project, which has one commit."""
    if not (shutil.which("bash") and shutil.which("git")):
        unavailable("the workflow's steps need bash and git")
    new_project(".")
    paths = os.pathsep.join([str(ROOT), os.environ.get("PYTHONPATH", "")])
    environment = os.environ | {"GITHUB_STEP_SUMMARY": "summary", "CONTRACTSPEC_SOURCE": "", "PYTHONPATH": paths}
    environment |= {"GITHUB_WORKSPACE": str(tmp_path), "GIT_CONFIG_GLOBAL": os.devnull}

    def bash(script):
        ours = f'contractspec() {{ {shlex.quote(sys.executable)} -m contractspec "$@"; }}\n'
        command = ["bash", "-e", "-c", ours + script]
        return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300)

    assert bash(f"git init -q . && {COMMIT}").returncode == 0
    return bash


def workflow_scripts():
    steps = YAML(typ="safe").load(read(".github/workflows/proofs.yml"))["jobs"]["proofs"]["steps"]
    return [step["run"] for step in steps if "run" in step]


def test_the_workflow_compares_a_spec_that_is_renamed_and_amended_together(bash):
    exchange_steps()
    Path("specs/deal.yaml").rename("specs/the deal.yaml")
    Path("specs/other.yaml").write_text("name: Another", encoding="utf-8")
    assert [bash(script).returncode for script in (COMMIT, *workflow_scripts()[-2:])] == [0, 0, 0]
    assert "specs/the deal.yaml against HEAD^:specs/deal.yaml: payments can change" in read("summary")
    assert "`specs/other.yaml` was not compared: it is new" in read("summary")


def test_the_workflow_fails_on_stale_evidence_in_the_repository(bash):
    _, prove, verify, *_ = workflow_scripts()
    assert bash(f"{prove} && cp -r out/evidence proofs\n{verify}").returncode == 0
    Path("specs/deal.yaml").write_text(read("specs/deal.yaml") + "assume: 1 < 2 + period\n", encoding="utf-8")
    stale = bash(f"{prove}\n{verify}")
    assert (stale.returncode, "has changed since it was proved" in stale.stdout) == (1, True)


def test_the_workflow_fails_a_pull_request_and_says_why(bash):
    exchange_steps()
    assert bash(COMMIT).returncode == 0
    install, proved, verified, examples, compared, summed = map(bash, workflow_scripts())
    assert install.returncode and "See INSTALL SOURCE" in install.stderr
    assert [step.returncode for step in (proved, verified, examples, compared, summed)] == [1, 1, 1, 0, 0]
    assert "\n::error file=specs/deal.yaml,line=" in proved.stdout
    assert "reserve_full_before_sponsor is refuted" in read("summary")
    assert "specs/deal.yaml against HEAD^: payments can change" in read("summary")


@pytest.mark.parametrize("name", [name for name in templates() if name != "library"])
def test_each_template_checks_runs_and_ties(name):
    project = new_project(".", template=name)
    for line in project.commands:
        if line.split()[1] in ("check", "run", "reconcile"):
            shell(line)
    assert "<<" not in read("README.md") + read(".github/workflows/proofs.yml") + read(".pre-commit-config.yaml")


def test_the_library_is_copied_whole_at_the_manuals_paths(specs):
    written = new_project(".", template="library").written
    wanted = {f"specs/{path.relative_to(specs).as_posix()}" for path in specs.rglob("*") if path.is_file()}
    assert {name for name in written if name.startswith("specs/")} == wanted
    assert load("specs/paper/sequential.yaml") == load(specs / "paper/sequential.yaml")


@pytest.mark.parametrize("name", ["specs/deal.yaml", "study.yaml"])
def test_an_editor_finds_the_schema_and_the_file_meets_it(name):
    new_project(".")
    schema = Path(name).parent / re.match(r"# yaml-language-server: \$schema=(\S+)\n", read(name))[1]
    jsonschema.validate(
        json.loads(json.dumps(YAML(typ="safe").load(read(name)), default=str)), json.loads(read(schema))
    )


def test_a_file_in_the_way_stops_everything():
    Path("study.yaml").write_text("mine", encoding="utf-8")
    assert "study.yaml: is there already" in shell("contractspec new", exits=2)
    assert contents() == {Path("study.yaml"): b"mine"}


def test_a_repositorys_own_readme_is_kept():
    Path("README.md").write_text("mine", encoding="utf-8")
    assert json.loads(shell("contractspec new --json"))["kept"] == ["README.md"]
    assert read("README.md") == "mine"


def test_a_failure_half_way_leaves_nothing_behind():
    Path("schemas").write_text("a file, where a folder is needed", encoding="utf-8")
    with pytest.raises(InputError, match="cannot be written"):
        new_project(".")
    assert list(Path().iterdir()) == [Path("schemas")]


def test_templates_are_listed_and_suggested():
    assert {"starter", "fund", "paper", "carmax-2025-3"} <= set(shell("contractspec new --list").split())
    assert "Did you mean 'fund'?" in shell("contractspec new --template funds", exits=2)
    assert not contents()
