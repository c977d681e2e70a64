"""Install contractspec as a stranger would, in clean environments outside the checkout, and do the main job there.

    python -m tests.install [--python PYTHON]... [--only TRIAL]...

It needs the package index and a few minutes, so pytest does not collect it. uv is used if it is on the path, and pip
otherwise. The wheel is built from the working tree, and the git URL installs the last commit.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXTRAS = ("verify", "fast", "cluster", "documents", "testing")
TRIALS = {
    "wheel": "the wheel, with no extras, in an ASCII locale",
    "git": "a git URL, with every extra",
    "oldest": "the wheel, with every extra, and the lowest version that each dependency allows",
}
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def call(*command, **options):
    subprocess.run([str(word) for word in command], check=True, **options)


def lower_bounds():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = [*project["dependencies"], *(each for name in EXTRAS for each in project["optional-dependencies"][name])]
    return [re.sub(r">=([\w.]+).*", r"==\1", each) for each in wanted]


def environment(python, folder, requirements):
    """Returns the new environment's Python."""
    inside = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if uv := shutil.which("uv"):
        call(uv, "venv", "-q", "--python", python, folder)
        call(uv, "pip", "install", "-q", "--python", inside, *requirements, cwd=folder)
    else:
        call(python, "-m", "venv", folder)
        call(inside, "-m", "pip", "install", "-q", *requirements, cwd=folder)
    return inside


def attempt(trial, python, wheel, folder):
    everything = f"contractspec[{','.join(EXTRAS)}]"
    requirements = {
        "wheel": [wheel],
        "git": [f"{everything} @ git+{ROOT.as_uri().replace('//', '//localhost', 1)}"],
        "oldest": [f"{everything} @ {wheel.as_uri()}", *lower_bounds()],
    }[trial]
    inside = environment(python, folder / "environment", requirements)
    variables = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    variables |= {"CONTRACTSPEC_CACHE": str(folder / "cache")} | (ASCII if trial == "wheel" else {})
    job = shutil.copy(Path(__file__).with_name("job.py"), folder)
    call(inside, job, "bare" if trial == "wheel" else "extras", cwd=folder, env=variables)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--python", action="append", help="an interpreter; give the oldest first")
    parser.add_argument("--only", action="append", choices=TRIALS)
    options, failed = parser.parse_args(), []
    pythons = options.python or [sys.executable]
    with tempfile.TemporaryDirectory() as scratch:
        builder = [uv, "build", "-q"] if (uv := shutil.which("uv")) else [sys.executable, "-m", "build"]
        call(*builder, "-o", scratch, ROOT)  # by way of the source archive, which tests that too
        wheel = next(Path(scratch).glob("*.whl"))
        for number, python in enumerate(pythons):
            # Old releases of the dependencies have no wheels for a new Python.
            for trial in (each for each in options.only or TRIALS if each != "oldest" or number == 0):
                print(f"{python}: {TRIALS[trial]}", flush=True)
                try:
                    attempt(trial, python, wheel, Path(scratch, f"{trial}-{number}"))
                except subprocess.CalledProcessError:
                    failed.append(f"{python}: {trial}")
    print(f"Failed: {', '.join(failed)}" if failed else "Every installation works.")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
