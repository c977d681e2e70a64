import pytest

from contractspec.errors import InputError
from contractspec.inflows import Inflow, Inflows
from contractspec.io.document import read_document
from contractspec.io.validation import Model


class Study(Model):
    inflows: dict[str, Inflow]


@pytest.fixture
def load(tmp_path):
    """Prepares one model, called `x`, as a study file would, with its tables (`t=` becomes `t.csv`) beside it."""

    def load(model, periods=3, **tables):
        for name, text in tables.items():
            (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
        (tmp_path / "study.yaml").write_text(f"inflows:\n  x: {{{model}}}\n", encoding="utf-8")
        study = read_document(tmp_path / "study.yaml").validate(Study, context={"folder": tmp_path})
        return Inflows(study.inflows, periods=periods)

    return load


@pytest.fixture
def first_block(load):
    def first_block(model, periods=3, scenarios=100, **tables):
        inflows = load(model, periods, **tables)
        return inflows.draw(inflows.plan(scenarios=scenarios), 0)

    return first_block


@pytest.fixture
def refusal(first_block):
    def refusal(model, **options):
        with pytest.raises(InputError) as caught:
            first_block(model, **options)
        return str(caught.value)

    return refusal
