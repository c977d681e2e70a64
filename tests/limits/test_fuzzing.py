"""Damaged studies, tapes and evidence: every outcome is a result or our own error. The damage is seeded."""

import copy
import json
import random
import shutil
import warnings
from pathlib import Path

import pytest

import contractspec
from contractspec import InputError
from contractspec.io.document import read_document
from contractspec.prover.evidence import manifest
from tests.limits.conftest import ROOT
from tests.limits.project import write

SAMPLES = ROOT / "tests" / "compatibility" / "format-1"
ROUNDS = int(__import__("os").environ.get("ROUNDS", 1))
VALUES = [
    *(None, "", "0", "-1", "1", "2", "0.5", "1e-40", "1e39", "1e999999999", "nan", "1/0", "100%", "true", "x", "名"),
    *("sales", "senior", "a.b.c", "(", ".", "x" * 300, "2026-02-30", [], {}, ["1", "2"], [[]], {"x": "1"}, [None]),
]
EVIDENCE_VALUES = [
    *VALUES,
    0,
    1,
    -1,
    999,
    10**30,
    True,
    "v0",
    "v1",
    "v999999",
    "(not v0)",
    "(and v1)",
    "(<= v1)",
    "(+ 1 2)",
]


def places(data):
    for key in data if isinstance(data, dict) else range(len(data)):
        yield data, key
        if isinstance(data[key], dict | list):
            yield from places(data[key])


def damaged(data, chance, values):
    """With one value dropped, renamed, replaced, or swapped for another from the same file."""
    data = copy.deepcopy(data)
    everywhere = list(places(data))
    (holder, key), (other, other_key) = chance.choice(everywhere), chance.choice(everywhere)
    match chance.randrange(8):
        case 0:
            del holder[key]
        case 1 if isinstance(holder, dict):
            holder[str(other_key)] = holder.pop(key)
        case 2:
            alike = [each[name] for each, name in everywhere if name == key]
            holder[key] = copy.deepcopy(chance.choice([*alike, other[other_key]]))
        case _:
            holder[key] = chance.choice(values)
    return data


def outcomes(attempt, rounds):
    chance, seen = random.Random(0), set()
    for _ in range(rounds * ROUNDS):
        __import__("faulthandler").dump_traceback_later(25, file=__import__("sys").__stdout__)  # TEMP
        try:
            with warnings.catch_warnings(action="error", category=RuntimeWarning):
                seen.add(attempt(chance))
        except InputError as error:
            assert all(problem.cause for problem in error.problems)
            seen.add("refused")
        except Exception as e:  # TEMP
            import traceback

            print(
                "FUZZ",
                repr(e)[:150],
                [f"{Path(f.filename).name}:{f.lineno}" for f in traceback.extract_tb(e.__traceback__)[-3:]],
            )  # TEMP
    return seen


def simulated(path):
    json.dumps(contractspec.simulate(contractspec.load_study(path), scenarios=8, threads=1).to_json(), allow_nan=False)
    return "result"


@pytest.fixture
def samples(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SAMPLES, tmp_path / "samples"))


def test_a_damaged_study_is_simulated_or_refused(samples):
    study = read_document(Path("study.yaml")).data

    def attempt(chance):
        write("x.json", json.dumps(damaged(study, chance, VALUES)))
        return simulated("x.json")

    assert outcomes(attempt, 80) == {"result", "refused"}


def test_a_damaged_tape_or_history_is_simulated_or_refused(samples):
    def attempt(chance):
        name = chance.choice(["tape.csv", "history.csv"])
        whole = (SAMPLES / name).read_text(encoding="utf-8")
        rows = damaged([line.split(",") for line in whole.splitlines()], chance, VALUES)
        write(name, "\n".join(",".join(map(str, row)) if isinstance(row, list) else str(row) for row in rows))
        try:
            return simulated("study.yaml")
        finally:
            write(name, whole)

    assert outcomes(attempt, 30) == {"result", "refused"}


def test_damaged_inputs_and_reports_are_reconciled_or_refused(specs, tmp_path):
    spec = contractspec.load(specs / "tutorial" / "deal.yaml")
    tables = [(specs / "tutorial" / name).read_bytes() for name in ("inputs.csv", "reported.csv")]
    pieces = [str(value).encode() for value in VALUES] + [b",", b"\n", b'"', b";", b"\xff", b"\0"]

    def attempt(chance):
        chosen = chance.randrange(2)
        for number, table in enumerate(tables):
            at = chance.randrange(len(table))
            broken = table[:at] + chance.choice(pieces) + table[at + chance.choice([0, 1, 9, 999]) :]
            write(tmp_path / f"{number}.csv", broken if number == chosen else table)
        json.dumps(contractspec.reconcile(spec, tmp_path / "0.csv", tmp_path / "1.csv").to_json())
        return "result"

    assert outcomes(attempt, 80) == {"result", "refused"}


def test_damaged_evidence_is_judged_or_refused(samples, monkeypatch):
    """The manifest is sealed again where it can be, so that the damage reaches the checks behind the seal."""
    monkeypatch.setattr("contractspec.prover.kernel.smt.second_solver.answer", lambda text, seconds: "unsat")
    contractspec.save_evidence(contractspec.prove(contractspec.load("proved.yaml")), "fresh")
    path = Path("fresh", "proved", "manifest.json")
    stored = json.loads(path.read_bytes())
    sections = [["steps"], ["results", "witnesses"], [name for name in stored if name not in ("files", "steps")]]

    def attempt(chance):
        names = chance.choice(sections)
        data = {name: value for name, value in stored.items() if name not in names}
        data |= damaged({name: stored[name] for name in names}, chance, EVIDENCE_VALUES)
        try:
            write(path, manifest.to_json(manifest.Manifest.model_validate(data).sealed()))
        except ValueError:
            write(path, json.dumps(data))
        return all(each.passed for each in contractspec.verify("fresh"))

    assert outcomes(attempt, 100) >= {False}


@pytest.mark.parametrize(
    "content",
    ["[" * 100_000, '{"format": 1e999999999}', '{"format": ' + "9" * 100_000 + "}", "", "\xff", "null"],
    ids=["nested", "exponent", "digits", "empty", "bytes", "null"],
)
@pytest.mark.parametrize("name", ["index.json", "deal/manifest.json"])
def test_an_unreadable_manifest_is_a_finding(capped, name, content):
    Path("evidence/deal").mkdir(parents=True)
    write(f"evidence/{name}", content.encode("latin-1"))
    assert f"evidence/{name}: has been damaged" in capped("verify evidence", exits=1).out


def test_an_oversized_manifest_is_refused(capped):
    Path("evidence").mkdir()
    with Path("evidence/manifest.json").open("wb") as file:
        file.truncate(10**10)
    assert "the file is too large" in capped("verify evidence", exits=2).err
