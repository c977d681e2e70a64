"""A spec that is built in Python is typed as it is written, fails as a file does, and cannot be changed."""

import ast
import copy
import inspect
import pickle
import subprocess
import sys
import typing
from fractions import Fraction
from pathlib import Path

import pydantic
import pytest

import contractspec
from contractspec import InputError, spec
from contractspec.spec import Fee, Input, Note, Pay, Residual, Rounding, Spec

PROGRAM = """
import datetime
from decimal import Decimal

import contractspec
from contractspec.spec import *

deal = Spec(
    name="Typed",
    rounding=Rounding(unit=0.01),
    parameters={"service": 94, "margin": Parameter(value="37bp", range=[0, "1%"])},
    inputs={"revenue": Input(into="pot", max=Decimal(1000)), "index": None},
    accounts={"pot": None, "reserve": Account(carries=True, opening=5)},
    positions={
        "fee": Fee(fee=1.5, label="Servicing Fee"),
        "a": Note(balance=100, interest="service"),
        "equity": {"residual": True},
    },
    triggers={"low": Trigger(when="revenue < 10", running=2)},
    waterfall=[
        Pay(pay=InOrder(in_order=["fee", "a.interest"]), from_=["pot", "reserve"], clause="4.10"),
        Block(when="low", steps=[Move(move="all", from_="pot", into="reserve")]),
        {"pay": "equity", "from": "pot"},
    ],
)
first = deal.waterfall[0]
assert isinstance(first, Pay) and first.from_[1].upper() == "RESERVE"
assert contractspec.run(deal, [{"revenue": 100, "index": 0}]).periods[0].payments["equity"] == 4.5


def verdicts() -> list[str]:
    return [result.verdict for result in contractspec.prove(deal)]


def mistakes() -> None:
    Pay(pay="a")  # wrong
    Pay(pay="a", from_="pot", amont=3)  # wrong
    Fee(fee=[1])  # wrong
    Rounding(mode="nearest")  # wrong
"""


def small():
    return Spec(
        name="Small",
        parameters={"service": 94},
        inputs={"revenue": Input(into="pot")},
        accounts={"pot": None},
        positions={"senior": Fee(fee="service"), "junior": Residual(residual=True)},
        waterfall=[Pay(pay="senior", from_="pot"), Pay(pay="junior", from_="pot")],
    )


def test_plain_mypy_accepts_a_valid_spec_and_finds_each_mistake(tmp_path, pytestconfig):
    pytest.importorskip("mypy")
    exec(PROGRAM, {})
    (tmp_path / "deal.py").write_text(PROGRAM, encoding="utf-8")
    root = Path(contractspec.__file__).parents[1]
    # No plugin. The large libraries play no part in a spec's types, and reading them would take most of the time.
    (tmp_path / "mypy.ini").write_text(
        f"[mypy]\nstrict = True\nmypy_path = {root}\nfollow_imports = silent\n"
        "[mypy-numpy.*,scipy.*,sphinx.*,docutils.*,z3.*,dask.*,distributed.*,openpyxl.*,lxml.*,rich.*,holidays.*]\n"
        "follow_imports = skip\nfollow_imports_for_stubs = True\n",
        encoding="utf-8",
    )
    cache = pytestconfig.cache.mkdir("plain-mypy") if hasattr(pytestconfig, "cache") else tmp_path / "cache"
    command = [sys.executable, "-m", "mypy", "--config-file", "mypy.ini", "--cache-dir", str(cache), "deal.py"]
    output = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False).stdout
    faulted = {int(line.split(":")[1]) for line in output.splitlines() if ": error:" in line}
    assert faulted == {n for n, line in enumerate(PROGRAM.splitlines(), 1) if line.endswith("# wrong")}, output


def declared_arguments(model):
    """Whether each argument of the constructor that type checkers see is required."""
    body = ast.walk(ast.parse(inspect.getsource(model)))
    (constructor,) = [node.args for node in body if isinstance(node, ast.FunctionDef) and node.name == "__init__"]
    pairs = zip(constructor.kwonlyargs, constructor.kw_defaults, strict=True)
    found = {argument.arg: default is None for argument, default in pairs}
    if constructor.kwarg:
        common = getattr(inspect.getmodule(model), constructor.kwarg.annotation.slice.id)
        found |= dict.fromkeys(typing.get_type_hints(common), False)
    return found


@pytest.mark.parametrize("name", spec.__all__)
def test_each_typed_constructor_takes_the_fields_of_its_model(name):
    model = getattr(spec, name)
    assert declared_arguments(model) == {key: field.is_required() for key, field in model.model_fields.items()}


def test_every_model_that_a_spec_can_hold_is_exported():
    assert set(Spec.model_json_schema()["$defs"]) | {"Spec"} == set(spec.__all__)


MISTAKES = {
    "Pay: 'from' is required": lambda: Pay(pay="a"),
    "Pay.amont: unknown field 'amont'\n  Did you mean 'amount'?": lambda: Pay(pay="a", from_="pot", amont=2),
    "Note: 'rate' and 'day_count' go together": lambda: Note(rate="5%"),
    "Rounding.mode: 'dwn' is not allowed here": lambda: Rounding.model_validate({"mode": "dwn"}),
    "Spec: Invalid JSON": lambda: Spec.model_validate_json("{"),
    "Spec.name: this cannot be changed": lambda: setattr(small(), "name", "Other"),
    "Spec.parameters.service: 'x' is not a number": lambda: small().model_copy(update={"parameters": {"service": "x"}}),
    "Spec.waterfal: unknown field": lambda: small().model_copy(update={"waterfal": ()}),
    "Note: 'days', 'accrues_between'": lambda: Note(balance=1).model_copy(update={"days": 30}),
}


@pytest.mark.parametrize("message", MISTAKES)
def test_a_mistake_is_an_input_error_and_still_pydantics_own(message):
    with pytest.raises(InputError) as raised:
        MISTAKES[message]()
    assert str(raised.value).startswith(message)
    assert isinstance(raised.value, pydantic.ValidationError)
    assert raised.value.error_count() == len(raised.value.problems) == 1
    assert pickle.loads(pickle.dumps(raised.value)).problems == raised.value.problems


def test_a_file_cannot_use_pythons_spelling_of_from():
    with pytest.raises(InputError, match="unknown field 'from_'"):
        contractspec.loads(contractspec.to_yaml(small()).replace("from:", "from_:"))


COPIES = {
    "built": lambda deal: deal,
    "loaded": lambda deal: contractspec.loads(contractspec.to_yaml(deal)),
    "pickled": lambda deal: pickle.loads(pickle.dumps(deal)),
    "deep copy": copy.deepcopy,
    "with_parameters": lambda deal: deal.with_parameters({"service": 94}),
    "model_copy": lambda deal: deal.model_copy(update={"parameters": {"service": 94}}),
}


@pytest.mark.parametrize("how", COPIES)
def test_a_spec_cannot_be_changed_through_its_dicts(how):
    deal = COPIES[how](small())
    for section in (deal.parameters, deal.positions, deal.triggers):
        for method, arguments in {
            "__setitem__": ("x", 1), "__delitem__": ("service",), "__ior__": ({"x": 1},), "update": ({"x": 1},),
            "setdefault": ("x", 1), "pop": ("service",), "popitem": (), "clear": (),
        }.items():  # fmt: skip
            with pytest.raises(TypeError, match="a spec cannot be changed"):
                getattr(section, method)(*arguments)
    assert deal == small()


def test_a_changed_copy_is_written_as_for_the_constructor_and_keeps_its_file():
    deal = contractspec.loads(contractspec.to_yaml(small()), file="deal.yaml")
    first = deal.waterfall[0].model_copy(update={"from": "pot", "amount": 0.1})
    changed = deal.model_copy(
        update={"parameters": deal.parameters | {"service": 50}, "waterfall": [first, {"pay": "junior", "from": "pot"}]}
    )
    payments = contractspec.run(changed, [{"revenue": 100}]).periods[0].payments
    assert payments == {"senior": Fraction("0.1"), "junior": Fraction("99.9")}
    assert changed.parameters["service"].value == 50
    assert changed.path == Path("deal.yaml")


def test_proof_results_are_a_collection():
    proofs = contractspec.prove(small(), properties=["conservation", "non_negativity"])
    assert [result.property for result in proofs] == ["conservation", "non_negativity"]
    assert len(proofs) == 2
    assert "conservation" in proofs
    assert proofs["conservation"] in proofs
    assert "priority" not in proofs
