import datetime
import json
import random

import pytest
from jsonschema import Draft202012Validator
from ruamel.yaml import YAML
from typer.testing import CliRunner

from contractspec import loads
from contractspec.cli import application
from tests.conftest import ROOT
from tests.support.random_specs import random_document
from tests.support.small_deal import TEXT


def as_an_editor_reads(text):
    """YAML 1.2's core schema: numbers and booleans are typed, dates are text, and so is every key."""

    def plain(value):
        if isinstance(value, dict):
            return {str(key): plain(item) for key, item in value.items()}
        if isinstance(value, list):
            return list(map(plain, value))
        return str(value) if isinstance(value, datetime.date) else value

    return plain(YAML(typ="safe").load(text))


def validator(*options):
    schema = json.loads(CliRunner().invoke(application(), ["schema", *options]).stdout)
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


@pytest.fixture(scope="module")
def spec_schema():
    return validator()


@pytest.fixture(scope="module")
def study_schema():
    return validator("--study")


@pytest.mark.parametrize("path", sorted((ROOT / "specs").rglob("*.yaml")), ids=lambda path: path.stem)
def test_every_file_of_the_library_is_valid(spec_schema, study_schema, path):
    data = as_an_editor_reads(path.read_text(encoding="utf-8"))
    if path.parent.name == "maps" or path.name == "map.yaml":
        validator("--map").validate(data)
    else:
        (spec_schema if data.keys() & {"waterfall", "extends"} else study_schema).validate(data)


def test_random_specs_are_valid(spec_schema):
    for seed in range(10):
        spec_schema.validate(json.loads(json.dumps(random_document(random.Random(seed)), default=str)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('clause: "1"', "clause: 4.10, text: 7"),
        ("format: 1", 'format: "1"'),
        ("available: {}", "available:"),
        ("{balance: 500,", "{balance: 500, limit: 600,"),
        ("pay: equity", "pay: {shares: {equity: 0.5, reserve: 50%}}"),
        ("pay: servicer", "pay: {pay: servicer, amount: 5, when: true}"),
        ("triggers:", "define: {x: 1, y: true, z: {value: 2}}\nassume: true\nproperties: {priority: }\ntriggers:"),
        ("triggers:", "schedules: {step: {by_date: {2026-01-15: 1%}}}\ntriggers:"),
    ],
)
def test_each_shorthand_that_loads_is_valid(spec_schema, old, new):
    text = TEXT.replace(old, new)
    loads(text)
    spec_schema.validate(as_an_editor_reads(text))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("format: 1\n", ""),
        ("carries: true", "carrys: true"),
        ("30/360", "30/365"),
        ("pay: equity, from: available", "pay: equity"),
        ("{residual: true}", "{residual: true, fee: 1}"),
        ("pro_rata", "prorata"),
        ("  fee: 10", "  fee: [10]"),
    ],
)
def test_a_mistake_is_not_valid(spec_schema, old, new):
    assert not spec_schema.is_valid(as_an_editor_reads(TEXT.replace(old, new)))


def test_fields_have_help_for_the_editor(spec_schema):
    assert spec_schema.schema["$defs"]["Pay"]["properties"]["from"]["description"].startswith("The account")


def test_the_sections_stand_at_the_top_of_the_schema(spec_schema):
    assert {"format", "waterfall", "positions", "extends"} <= spec_schema.schema["properties"].keys()
