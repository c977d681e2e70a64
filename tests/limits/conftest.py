import json
import os
import shlex
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.limits.project import write_project

ROOT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Outcome:
    code: int
    out: str
    err: str
    seconds: float


@pytest.fixture(scope="session")
def launcher():
    if sys.platform != "linux":
        pytest.skip("these caps on memory and time are Linux's")
    # OpenBLAS reserves memory for each core, and threads must not be running at a fork.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "tests.limits.launcher"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, env=environment, encoding="ascii", **pipes) as process:
        yield process


@pytest.fixture
def project(tmp_path, monkeypatch):
    """The working folder, holding a small deal with its tables, agreement and study."""
    folder = tmp_path / "project"
    write_project(folder)
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture
def capped(launcher, project):
    """Runs a command under the caps, and fails the test on a traceback. `disk` caps the size of any file written."""

    def capped(line, *, exits=None, disk=None):
        arguments = shlex.split(line) if isinstance(line, str) else line
        print(
            json.dumps({"arguments": arguments, "folder": str(project), "disk": disk}), file=launcher.stdin, flush=True
        )
        outcome = Outcome(**json.loads(launcher.stdout.readline()))
        if os.environ.get("SHOW"):
            print("\n>>", line[:150], outcome.code, round(outcome.seconds, 1), outcome.err[-230:].strip())
        assert "Traceback" not in outcome.err, f"{line}\n{outcome.err[-3000:]}"
        assert outcome.code in ((0, 1, 2, 3) if exits is None else (exits,)), f"{line}\n{outcome}"[:3000]
        assert "out of memory" not in outcome.err and "Unable to allocate" not in outcome.err, line
        return outcome

    return capped
