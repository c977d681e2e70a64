"""Files in format 1 must always load, and those of a later format are refused by name."""

import json
import shutil
from pathlib import Path

import pytest

import contractspec
from contractspec import InputError
from contractspec.io.document import read_document
from contractspec.prover.evidence import manifest
from tests.compatibility.surface import SAMPLES

FIELDS = """
    accounts accrues_between against agreement allowance always amount assume assuming at_least balance because blank
    by_date by_period calendar caps carries centres clause clear column cover credit cures currency date day day_count
    days default define description draw end enforcement every exactly examples expect exposures facility fee file first
    format from groups holidays in_order inputs interest interest_on interpretation into label ledgers leftover limit
    lines maturity max min mode move name next not_modelled of opening order otherwise parameters pay per periods
    positions priorities pro_rata properties range ranking rate reachable receive regulation reported residual retained
    retention rounding running schedules seniority sequential_when set share shares shift start start_column state steps
    test text to tolerance top_up triggers type unit unless unpaid until value waterfall when whenever within write_down
    write_up
"""


def keys(data):
    if isinstance(data, dict):
        return set(data) | keys(list(data.values()))
    return set().union(*map(keys, data)) if isinstance(data, list) else set()


def test_the_sample_spec_uses_every_field_of_the_first_release():
    assert set(FIELDS.split()) <= keys(read_document(SAMPLES / "spec.yaml").data)


def test_the_sample_spec_still_pays_what_was_worked_out_by_hand():
    checked = contractspec.check(contractspec.load(SAMPLES / "spec.yaml"))
    assert [example.passed for example in checked.examples] == [True]


def test_the_sample_study_still_simulates():
    result = contractspec.simulate(contractspec.load_study(SAMPLES / "study.yaml"), threads=1)
    assert list(result.structures) == ["plain", "lean"]
    # The reserve of 20 alone covers more than two of the four periods' 8 + 1.
    assert 16 < result.structures["lean"].positions["senior"].mean.value <= 32


def test_the_first_evidence_still_loads_and_is_of_the_same_spec():
    stored = manifest.read(SAMPLES / "first-manifest.json", manifest.Manifest)
    assert stored == stored.sealed()
    assert stored.spec_hash == contractspec.meaning_hash(contractspec.load(SAMPLES / "proved.yaml"))


def test_the_sample_evidence_verifies():
    (verified,) = contractspec.verify(SAMPLES / "evidence")
    assert verified.passed, f"{verified.problems}\nIf that is meant: python -m tests.compatibility evidence"
    assert verified.obligations > 0
    assert (verified.verdicts["reserve_within_target"], verified.verdicts["never_short"]) == ("proved", "refuted")


@pytest.mark.parametrize(("kind", "load"), [("spec", contractspec.load), ("study", contractspec.load_study)])
def test_a_newer_spec_or_study_is_refused_for_its_format_alone(tmp_path, kind, load):
    (path := tmp_path / "new.yaml").write_text("format: 2\nfield_to_come: 1\n", encoding="utf-8")
    with pytest.raises(InputError) as caught:
        load(path)
    (problem,) = caught.value.problems
    assert problem.cause == f"this {kind} is in format 2, and this contractspec reads formats up to 1"
    assert problem.file == str(path)


@pytest.mark.parametrize("name", ["index.json", "proved/manifest.json"])
def test_newer_evidence_is_refused_for_its_format(tmp_path, name):
    path = Path(shutil.copytree(SAMPLES / "evidence", tmp_path / "evidence"), name)
    path.write_text(json.dumps({"format": 2, "field_to_come": 1}), encoding="utf-8")
    with pytest.raises(InputError, match=r"\.json: this is evidence of format 2, .* up to format 1"):
        contractspec.verify(tmp_path / "evidence")
