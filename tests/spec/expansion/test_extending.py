"""A deal that extends its programme."""

import hashlib
import json
import pickle
import subprocess

import pytest
from typer.testing import CliRunner

from contractspec import InputError, load, loads, meaning_hash, prove, run, save_evidence, verify, write_pack
from contractspec.cli import application
from contractspec.spec.finding import spec_files
from contractspec.spec.steps import walk_steps

PROGRAMME = """\
format: 1
programme: true
agreement: terms.htm
tables:
  fees: {trustee: {amount: 5, title: Trustee}, agent: {amount: 3, title: Agent}}
parameters:
  service: {value: 50, range: [0, 100], label: Debt service}
schedules: {step: {by_period: [1, 2, 3]}}
inputs: {cash: {into: pot}}
accounts: {pot: {}}
positions:
  for fee in fees:
    <fee>: {fee: <fee.amount>, label: <fee.title>}
  lender: {fee: service}
  equity: {residual: true}
waterfall:
  - label: Costs
    steps:
      - for fee in fees: {name: pay_<fee>, pay: <fee>, from: pot}
  - {clause: 2, pay: lender, from: pot}
  - {clause: 3, pay: equity, from: pot}
"""
HEAD = "format: 1\nname: Deal\nextends: common/programme.yaml\n"


@pytest.fixture
def deal(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CONTRACTSPEC_PROJECT", raising=False)

    def written(text="", programme=PROGRAMME):
        (tmp_path / "common").mkdir(exist_ok=True)
        (tmp_path / "common/programme.yaml").write_text(programme, encoding="utf-8")
        (tmp_path / "deal.yaml").write_text(HEAD + text, encoding="utf-8")
        return "deal.yaml"

    return written


def paid(path, cash=100):
    return run(load(path), [{"cash": cash}]).periods[0].payments


def refusal(path):
    with pytest.raises(InputError) as caught:
        load(path)
    return str(caught.value).replace("\\", "/")


def verified(folder):
    return [each.passed for each in verify(folder)]


def command(*words):
    return CliRunner().invoke(application(), list(words))


def test_a_deal_states_only_what_differs(deal):
    path = deal("parameters: {service: 60}\ntables: {fees: {agent: {amount: 4}}}\npositions: {trustee: {fee: 6}}")
    assert paid(path) == {"trustee": 6, "agent": 4, "lender": 60, "equity": 30}
    spec = load(path)
    assert (spec.parameters["service"].range, spec.positions["agent"].label) == ((0, 100), "Agent")
    assert spec.agreement.file == "common/terms.htm"


def test_the_programmes_rules_are_repeated_for_the_deals_rows(deal):
    path = deal("tables: {fees: {before trustee: {tax: {amount: 7, title: Tax}}, remove agent: There is none}}")
    assert paid(path, 10) == {"tax": 7, "trustee": 3, "lender": 0, "equity": 0}


def test_a_field_is_replaced_whole(deal):
    spec = load(deal("schedules: {step: {by_period: [9]}}\nparameters: {replace service: 500}"))
    assert len(spec.schedules["step"].by_period) == 1
    assert spec.parameters["service"].range is None


@pytest.mark.parametrize(
    ("change", "payees"),
    [
        ("{remove pay_trustee: Waived}", "agent lender equity"),
        ("{replace Costs: {pay: agent, from: pot}}", "agent lender equity"),
        ("{before pay_agent: {pay: lender, from: pot}}", "trustee lender agent lender equity"),
        ("{after 2: [{pay: agent, from: pot}]}", "trustee agent lender agent equity"),
        ("{change 2: {pay: agent}}", "trustee agent agent equity"),
        ("{add: {pay: agent, from: pot}}", "trustee agent lender equity agent"),
        ("[{pay: equity, from: pot}]", "equity"),
    ],
)
def test_a_deal_changes_single_steps(deal, change, payees):
    steps = walk_steps(load(deal(f"waterfall: {change}")).waterfall)
    assert [step.pay for _, step in steps if hasattr(step, "pay")] == payees.split()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("waterfall: {remove pay_agnt: x}", "deal.yaml:4: the spec that this one extends has nothing here"),
        ("waterfall: {add: [], drop 2: x}", "'drop 2' is not a change to a list"),
        ("waterfall: {add: {clause: 2, pay: agent, from: pot}, remove 2: x}", "2 items have the clause '2'"),
        ("positions: {remove lendr: x}", "has no 'lendr' here\n  Did you mean 'lender'?"),
        ("parameters: {remove service: x}", "common/programme.yaml:14: positions.lender.fee: "),
        ("parameters: {service: lots}", "deal.yaml:4: parameters.service"),
        ("tables: {fees: {after agent: {trustee: {}}}}", "already has a row 'trustee'"),
    ],
)
def test_a_mistake_is_placed_in_the_file_that_holds_it(deal, text, said):
    assert said in refusal(deal(text))


def test_a_fault_in_a_run_is_placed_in_the_programme(deal):
    spec = pickle.loads(pickle.dumps(load(deal("", PROGRAMME.replace("fee: service", "fee: service / cash")))))
    (problem,) = run(spec, [{"cash": 0}]).problems
    assert (problem.file.replace("\\", "/"), problem.line) == ("common/programme.yaml", 14)


def test_a_refuted_property_is_placed_in_the_programme(deal):
    path = deal("", PROGRAMME + "properties: {rich: {always: equity.paid > 0}}")
    assert "programme.yaml:21: clause 3: rich is refuted" in command("prove", path).output
    results = json.loads(command("prove", path, "--property", "rich", "--json").stdout)["results"]
    assert (results[-1]["line"], results[-1]["line_file"][-14:]) == (21, "programme.yaml")


def test_a_programme_is_not_a_deal(deal, tmp_path):
    deal()
    assert [path.name for path in spec_files([tmp_path])] == ["deal.yaml"]
    assert "this is a programme, and not a deal" in refusal("common/programme.yaml")


def test_files_may_not_extend_one_another_in_a_circle(deal):
    assert "in a circle" in refusal(deal("", PROGRAMME + "extends: ../deal.yaml"))


def test_a_long_chain_is_refused(deal, tmp_path):
    for number in range(12):
        (tmp_path / f"{number}.yaml").write_text(f"format: 1\nextends: {number + 1}.yaml", encoding="utf-8")
    assert "too many files extend one another" in refusal("0.yaml")


def test_too_many_changes_are_refused(deal):
    changes = ", ".join(f"after {number}: []" for number in range(1_001))
    assert "too many changes" in refusal(deal(f"waterfall: {{{changes}}}"))


def test_a_file_outside_the_project_is_read_only_if_the_user_allows_it(deal, tmp_path, monkeypatch):
    deal()
    (tmp_path / "theirs").mkdir()
    monkeypatch.chdir(tmp_path / "theirs")
    (tmp_path / "theirs/a.yaml").write_text(HEAD.replace("common", "../common"), encoding="utf-8")
    (tmp_path / "theirs/b.yaml").write_text(HEAD, encoding="utf-8")
    (tmp_path / "theirs/common").symlink_to(tmp_path / "common")
    assert "outside the project's folder" in refusal("a.yaml")
    assert "outside the project's folder" in refusal("b.yaml")
    assert load("a.yaml", project=tmp_path).name == "Deal"
    monkeypatch.setenv("CONTRACTSPEC_PROJECT", str(tmp_path))
    assert load("b.yaml").name == "Deal"


def test_text_cannot_extend_a_file(deal):
    deal()
    with pytest.raises(InputError, match="given as text cannot extend"):
        loads(HEAD)


def test_a_change_to_the_programme_changes_the_hash_and_outdates_the_evidence(deal):
    spec = load(deal())
    save_evidence(prove(spec), "proofs")
    assert verified("proofs") == [True]
    assert meaning_hash(load(deal("", PROGRAMME.replace("amount: 5", "amount: 6")))) != meaning_hash(spec)
    assert verified("proofs") == [False]


def test_a_pack_names_the_programme_and_stands_without_it(deal, tmp_path):
    programme = PROGRAMME.replace("agreement: terms.htm\n", "")
    pack = write_pack(load(deal("", programme)), "pack")
    digest = hashlib.sha256((tmp_path / "common/programme.yaml").read_bytes()).hexdigest()
    assert digest in pack.index.read_text(encoding="utf-8")
    (tmp_path / "common/programme.yaml").unlink()
    assert verified("pack/evidence") == [True]


def test_no_output_replaces_the_programme(deal, tmp_path):
    deal()
    (tmp_path / "common/programme.json").write_text(PROGRAMME, encoding="utf-8")
    (tmp_path / "deal.yaml").write_text(HEAD.replace(".yaml", ".json"), encoding="utf-8")
    (tmp_path / "in.csv").write_text("cash\n100\n", encoding="utf-8")
    result = command("run", "deal.yaml", "in.csv", "--out", "common/programme.json")
    assert (result.exit_code, "this command reads it" in result.output) == (2, True)


def test_diff_takes_the_old_programme_from_the_old_revision(deal):
    path = deal()
    for words in ("init", "add .", "-c user.name=a -c user.email=a@example.org commit -m first"):
        subprocess.run(["git", *words.split()], check=True, capture_output=True)
    assert command("diff", "HEAD", path).exit_code == 0
    deal("", PROGRAMME.replace("amount: 5", "amount: 6"))
    for old in ("HEAD", "HEAD:deal.yaml"):
        assert json.loads(command("diff", old, path, "--json").stdout)["equivalent"] is False
