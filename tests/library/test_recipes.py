import random
import re
from pathlib import Path

import pytest

from contractspec.ledger.exact import execute
from contractspec.program.lowering import lower
from tests.support.play import deal
from tests.support.random_specs import random_rows

DOCS = Path(__file__).parents[2] / "docs"
PAGES = "".join((DOCS / name).read_text(encoding="utf-8") for name in ("language.md", "recipes.md"))
RECIPES = re.findall(r"(?s)(?<!-->\n)```yaml\n(.*?)```", PAGES)


@pytest.mark.parametrize("recipe", RECIPES, ids=map(str, range(len(RECIPES))))
def test_a_recipe_in_the_manual_loads_and_runs(recipe):
    spec = deal(recipe)
    frames = execute(lower(spec), random_rows(random.Random(1), spec, 6))
    assert (len(frames), frames[-1].failed) == (6, [])
