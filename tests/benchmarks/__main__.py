"""Runs the named benchmarks, or all of them, and prints each figure beside its target."""

import argparse
import importlib
import os
import platform
import re
import time
from contextlib import suppress
from importlib import metadata
from pathlib import Path


def names():
    files = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    return [file.stem for file in files if re.search(r"^def main\(", file.read_text(encoding="utf-8"), re.MULTILINE)]


def hardware():
    processor, versions = platform.processor() or platform.machine(), [f"Python {platform.python_version()}"]
    with suppress(OSError, TypeError):
        details = Path("/proc/cpuinfo").read_text(encoding="utf-8")
        processor = re.search(r"model name\s*: (.*)", details)[1] + (" with AVX-512" if "avx512f" in details else "")
    for package in ("numpy", "llvmlite"):
        with suppress(metadata.PackageNotFoundError):
            versions.append(f"{package} {metadata.version(package)}")
    load = f", load {os.getloadavg()[0]:.1f} at the start" if hasattr(os, "getloadavg") else ""
    return f"{processor}, {os.cpu_count()} cores{load}; {platform.system()}; {', '.join(versions)}"


def main():
    known = names()
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(known))
    chosen = parser.parse_args().names or known
    if unknown := [name for name in chosen if name not in known]:
        parser.error(f"there is no benchmark '{unknown[0]}'; choose from {', '.join(known)}")
    print(hardware())
    for name in chosen:
        print(f"\n{name}", flush=True)
        start = time.perf_counter()
        importlib.import_module(f"{__package__}.{name}").main()
        print(f"  ({time.perf_counter() - start:.0f} s)")


if __name__ == "__main__":
    main()
