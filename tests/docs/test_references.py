import dataclasses
import importlib
import re
import subprocess
import sys

import pytest
import typer
from pydantic import BaseModel

from tests.conftest import ROOT


@pytest.fixture
def references(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs" / "extensions")
    return importlib.import_module("references")


@pytest.fixture(scope="module")
def manual(tmp_path_factory):
    out = tmp_path_factory.mktemp("manual")
    command = [sys.executable, "-m", "sphinx", "-W", "--keep-going", "-q", ROOT / "docs", out]
    built = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    assert built.returncode == 0, built.stderr
    return {page.stem: page.read_text(encoding="utf-8") for page in out.glob("*.html")}


def test_the_manual_builds_without_warnings_and_fetches_nothing(manual):
    fetching = re.compile(r'<(?:script|link|img)[^>]+(?:src|href)="(?:https?:)?//')
    assert [name for name, page in manual.items() if fetching.search(page)] == []


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("spec-fields", ["from", "day_count", "30E/360", "interpretation"]),
        ("study-fields", ["lognormal", "recovery_lag", "max_impairment"]),
        ("commands", ["--property", "verdict", "mismatches", "breach_probability"]),
        ("api", ["write_pack", "with_parameters", "draw_paths", "input_paths"]),
    ],
)
def test_a_reference_has_the_names_that_users_write(manual, page, words):
    assert [word for word in words if f">{word}" not in manual[page]] == []


@pytest.mark.parametrize("page", ["spec-fields", "study-fields", "api"])
def test_every_field_and_public_name_is_described(references, page):
    assert references.PAGES[page]()


def test_a_field_with_no_description_is_refused(references):
    class Deal(BaseModel):
        fee: int

    with pytest.raises(references.markdown.UndescribedError, match=r"deal\.fee has no description"):
        references.fields.Reference("deal", Deal.model_json_schema()).page()


def test_an_option_with_no_description_is_refused(references):
    app = typer.Typer(add_completion=False)

    @app.command()
    def pay(fee: int = 0):
        """Pay."""

    with pytest.raises(references.markdown.UndescribedError, match="pay --fee has no description"):
        references.commands.section("pay", typer.main.get_command(app), "")


def test_a_public_class_with_no_description_is_refused(references):
    with pytest.raises(references.markdown.UndescribedError, match="Bare has no description"):
        references.api.entry("Bare", dataclasses.make_dataclass("Bare", ["fee"]))


def test_the_architecture_page_names_only_files_that_exist():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    named = re.findall(r"`([\w/]+(?:/|\.py))`", page)
    folders = [ROOT, ROOT / "contractspec", ROOT / "contractspec" / "prover"]
    assert [name for name in named if not any((folder / name).exists() for folder in folders)] == []
    packages = {f"{each.parent.name}/" for each in (ROOT / "contractspec").glob("*/__init__.py")}
    assert packages <= set(named)
