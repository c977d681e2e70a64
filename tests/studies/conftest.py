import textwrap

import pytest

from contractspec.studies.model import load_study


@pytest.fixture(scope="session")
def paper(specs):
    return load_study(specs / "paper" / "study.yaml")


@pytest.fixture
def written(tmp_path, specs):
    """Loads a study from its text, with the paper's three specs beside it."""
    for name in ("sequential", "reserve-trigger", "revenue-share"):
        (tmp_path / f"{name}.yaml").write_bytes((specs / "paper" / f"{name}.yaml").read_bytes())

    def write(text):
        (tmp_path / "study.yaml").write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return load_study(tmp_path / "study.yaml")

    return write
