"""Payment waterfalls declared once, then run to the cent, proved, simulated and documented.

The public API is what this module, `contractspec.spec`, `contractspec.inflows` and `contractspec.testing` list in
`__all__`. Names are imported on first use, so that loading a spec does not load a solver.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from contractspec.errors import ContractSpecError, InputError, MissingExtraError, Problem
    from contractspec.program.loading import load, loads
    from contractspec.spec.model import Spec

__version__ = "0.1.0"

_HOMES = {
    "errors": ("ContractSpecError", "InputError", "MissingExtraError", "Problem"),
    "program.loading": ("load", "loads"),
    "spec.model": ("Spec",),
}
__all__ = ["ContractSpecError", "InputError", "MissingExtraError", "Problem", "Spec", "load", "loads"]

if not TYPE_CHECKING:  # hidden from type checkers, which would otherwise accept any name

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(importlib.import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module 'contractspec' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return sorted(__all__)
