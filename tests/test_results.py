"""`contractspec.results` exports what the public functions return."""

from contractspec import results
from tests.compatibility.surface import result_types


def test_every_type_that_a_public_function_returns_is_exported():
    reached = result_types()
    assert {"Period", "Sweep", "BreakEven"} <= {kind.__name__ for kind in reached}
    missing = [f"{each.__module__}.{each.__name__}" for each in reached if vars(results).get(each.__name__) is not each]
    assert not missing, "import these in contractspec/results.py"
    assert {kind.__name__ for kind in reached} <= set(results.__all__)
