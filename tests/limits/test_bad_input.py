"""Every command, given the wrong thing for each file that it reads or writes."""

import json
import re
from pathlib import Path

import pytest

from contractspec.cli import COMMANDS
from tests.limits.project import contents, write

READERS = [
    "check {deal.yaml}",
    "run {deal.yaml} {in.csv}",
    "reconcile {deal.yaml} {in.csv} {reported.csv}",
    "prove {deal.yaml}",
    "verify {evidence}",
    "diff {deal.yaml} {false.yaml}",
    "mutate {deal.yaml}",
    "threshold {deal.yaml} cash --pays a",
    "simulate {study.yaml}",
    "optimize {study.yaml}",
    "sweep {study.yaml} --vary fee=1,2",
    "break-even {study.yaml} --vary fee=1:20",
    "report {deal.yaml} --out pack --inputs {in.csv} --reported {reported.csv} --study {study.yaml}",
    "trace {deal.yaml} --agreement {agreement.md}",
    "draft {agreement.md} --out drafted.yaml",
    "export {deal.yaml} {in.csv} --out model.xlsx",
    "outline {agreement.md}",
    "extract {map.yaml} {report.txt}",
    "expand {deal.yaml}",
    "test-cases {deal.yaml} --out cases",
]
WRITERS = [
    "run deal.yaml in.csv --out {}.csv",
    "reconcile deal.yaml in.csv reported.csv --out {}.xlsx",
    "prove false.yaml --out {}",
    "prove false.yaml --save {}",
    "prove false.yaml --junit {}.xml",
    "diff deal.yaml deal.yaml --set fee=11 --save {}",
    "simulate study.yaml --out {}.json",
    "optimize study.yaml --write-spec {}.yaml",
    "report deal.yaml --out {}",
    "export deal.yaml in.csv --out {}.xlsx",
    "draft agreement.md --out {}.yaml",
    "extract map.yaml report.txt --out {}.csv",
    "test-cases deal.yaml --out {}",
    "schema --out {}.json",
    "new {}",
]
LONG = "x" * 300


def one_wrong(line):
    """The line with each file in turn left open, and the file that belongs there."""
    for chosen in re.finditer(r"\{(.+?)\}", line):
        opened = line[: chosen.start()] + "@" + line[chosen.end() :]
        yield re.sub("[{}]", "", opened), chosen[1]


def test_every_command_is_covered():
    assert {line.split()[0] for line in READERS + WRITERS} == set(COMMANDS)


@pytest.mark.parametrize(("line", "right"), [each for line in READERS for each in one_wrong(line)])
def test_a_wrong_file_is_named_and_nothing_is_written(capped, project, line, right):
    Path("folder").mkdir()
    write("empty.yaml", "")
    write("binary.yaml", bytes(range(256)))
    before = contents(project)
    other_kind = {"study.yaml": "deal.yaml", "agreement.md": "in.csv/x"}.get(right, "study.yaml")
    other_kind = "in.csv" if line.startswith(("check", "expand")) else other_kind  # which take a study too
    for wrong in ("missing.yaml", "folder", "empty.yaml", "binary.yaml", other_kind, f"{LONG}.yaml"):
        outcome = capped(line.replace("@", wrong) + " --json", exits=2)
        assert wrong in outcome.err
        assert json.loads(outcome.out)["errors"]
    assert contents(project) == before


@pytest.mark.parametrize("line", WRITERS)
@pytest.mark.parametrize("place", ["in.csv/inside", LONG], ids=["under a file", "too long"])
def test_an_output_that_cannot_be_written_is_named(capped, project, line, place):
    before = contents(project)
    assert place in capped(line.format(place), exits=2).err
    assert contents(project) == before
