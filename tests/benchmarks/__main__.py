"""Runs the named benchmarks or parts of them, or else all of them, and prints each figure."""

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


def parts_of(name):
    """The functions of a benchmark that can be run alone."""
    module = importlib.import_module(f"{__package__}.{name}")
    return {f"{name}.{part.__name__}": part for part in getattr(module, "PARTS", ())} | {name: module.main}


def main():
    known = names()
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME[.PART]", help=", ".join(known))
    chosen = {}
    for name in parser.parse_args().names or known:
        benchmark = name.partition(".")[0]
        offered = parts_of(benchmark) if benchmark in known else known
        if name not in offered:
            parser.error(f"there is no benchmark '{name}'; choose from {', '.join(offered)}")
        chosen[name] = offered[name]
    print(hardware())
    for name, run in chosen.items():
        print(f"\n{name}", flush=True)
        start = time.perf_counter()
        run()
        print(f"  ({time.perf_counter() - start:.0f} s)")


if __name__ == "__main__":
    main()
