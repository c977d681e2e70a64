from pathlib import Path

import pytest

from contractspec import load, trace

HERE = Path(__file__).parent


def edited(text, edits):
    for old, new in edits.items():
        assert old in text
        text = text.replace(old, new, 1)
    return text


def leaving_out(*citations):
    """An edit of the spec."""
    entries = "".join(f"    '{citation}': Reason {number}.\n" for number, citation in enumerate(citations, 1))
    return {"calendar:": f"  not_modelled:\n{entries}calendar:"}


def unaccounted(result):
    return [entry.clause for entry in result.coverage.with_standing("unaccounted_for")]


def entry(result, clause):
    [found] = [each for each in result.coverage.entries if each.clause == clause]
    return found


@pytest.fixture
def heron(tmp_path):
    """Traces a fictional prospectus, after edits to its words and to its spec."""

    def run(words=None, spec=None, **options):
        for name, edits in (("prospectus.md", words), ("deal.yaml", spec)):
            (tmp_path / name).write_text(edited((HERE / name).read_text(encoding="utf-8"), edits or {}), "utf-8")
        return trace(load(tmp_path / "deal.yaml"), coverage=True, **options)

    return run


@pytest.fixture
def tutorial(specs, tmp_path):
    """Traces the tutorial's numbered agreement, with a new draft of it as `new.htm`."""

    def run(words=None, spec=None, **options):
        original = (specs / "tutorial" / "agreement.htm").read_bytes()
        (tmp_path / "agreement.htm").write_bytes(original)
        (tmp_path / "new.htm").write_bytes(edited(original.decode("latin-1"), words or {}).encode("latin-1"))
        (tmp_path / "deal.yaml").write_text(edited((specs / "tutorial" / "deal.yaml").read_text(), spec or {}))
        return trace(load(tmp_path / "deal.yaml"), tmp_path / "new.htm", **{"coverage": True} | options)

    return run
