"""Testing your own specs and models. This needs the `testing` extra.

`input_paths` is a Hypothesis strategy. `pytest -p contractspec.testing.plugin` collects specs as tests.
"""

from contractspec.testing.strategies import input_paths

__all__ = ["input_paths"]
