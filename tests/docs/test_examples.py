import shutil

import pytest

from tests.conftest import ROOT
from tests.docs.examples import run_page

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture(autouse=True)
def _fresh_folder(specs, tmp_path, monkeypatch):
    shutil.copytree(specs, tmp_path / "specs")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_examples_of_a_page_do_what_it_says(page):
    run_page(page.read_text(encoding="utf-8"), str(page))


@pytest.mark.parametrize(
    ("page", "complaint"),
    [
        ("```console\n$ contractspec check absent.yaml\n```", "page:2: exits 2"),
        ("```console\n$ contractspec --version  # exits 1\n```", "exits 0"),
        ("```console\n$ contractspec --version\ncontractspec ... beta\n```", "does not print 'contractspec ... beta'"),
        ("```console\n$ contractspec --help\nCommands:\nUsage:\n```", "does not print 'Usage:'"),
        ("```console\n$ ls\n```", "'ls' would not be run"),
        ("```python\nx = 1\n```\n1. Then:\n   ```python\n   assert x == 2, 'shared'\n   ```", "shared"),
        ("<!-- file: a -->\n```text\nx\n```\n<!-- edit: a -->\n```diff\n-y\n+z\n```", "not in a exactly once"),
    ],
)
def test_a_wrong_example_fails(page, complaint):
    with pytest.raises(AssertionError, match=complaint):
        run_page(page, "page")
