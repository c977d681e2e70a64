"""Runs a reader in a child process, under caps on memory and processor time where the system has them."""

import os
import subprocess
import sys
from pathlib import Path

_CHILD = """
import importlib, pathlib, sys
from contractspec.errors import InputError
module, name = sys.argv[1].rsplit(".", 1)
read = getattr(importlib.import_module(module), name)
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (500 << 20, 500 << 20))
    resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
for path in sys.argv[2:]:
    try:
        read(pathlib.Path(path))
        print("accepted")
    except InputError as error:
        print(ascii(error.problems[0].cause))
"""


def refusals(reader, paths):
    """The cause given for each file, by the file's name."""
    child = subprocess.run(
        [sys.executable, "-c", _CHILD, reader, *map(str, paths)],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},  # openpyxl imports NumPy, which reserves memory for each core
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert child.returncode == 0, child.stdout + child.stderr
    return dict(zip((path.name for path in paths), child.stdout.splitlines(), strict=True))
