"""Runs each command line that it is sent in a process of its own, under caps on memory and processor time.

It imports the package once and forks, because starting Python for each of several hundred commands takes minutes.
"""

import contextlib
import gc
import json
import os
import resource
import sys
import traceback
from concurrent.futures import ThreadPoolExecutor

import contractspec
from contractspec import cli

MEMORY = 1 << 30
SECONDS = 30


def _child(request, out, err):
    os.chdir(request["folder"])
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(out, 1)
    os.dup2(err, 2)
    sys.stdout, sys.stderr = (os.fdopen(number, "w", encoding="utf-8") for number in (1, 2))
    caps = {resource.RLIMIT_DATA: MEMORY, resource.RLIMIT_CPU: SECONDS, resource.RLIMIT_FSIZE: request["disk"]}
    for kind, most in caps.items():
        if most is not None:
            resource.setrlimit(kind, (most, most))
    sys.argv, code = ["contractspec", *request["arguments"]], 0
    try:
        cli.main()
    except SystemExit as stop:
        code = stop.code or 0
    except BaseException:
        traceback.print_exc()
        code = 70
    with contextlib.suppress(OSError):
        sys.stdout.flush()
        sys.stderr.flush()
    return code


def _answer(request):
    """Output goes through pipes, which the cap on the size of files does not touch."""
    (out, out_end), (err, err_end) = os.pipe(), os.pipe()
    if not (pid := os.fork()):
        code = 71
        try:
            code = _child(request, out_end, err_end)
        finally:
            os._exit(code)
    os.close(out_end)
    os.close(err_end)
    with ThreadPoolExecutor(2) as readers:
        texts = dict(zip(("out", "err"), readers.map(_drained, (out, err)), strict=True))
    _, status, usage = os.wait4(pid, 0)
    return texts | {"code": os.waitstatus_to_exitcode(status), "seconds": usage.ru_utime + usage.ru_stime}


def _drained(pipe):
    with os.fdopen(pipe, "rb") as file:
        return file.read().decode(errors="replace")


def main():
    for name in contractspec.__all__:
        getattr(contractspec, name)
    for module in ("openpyxl", "scipy.special", "docx", "pypdf", "z3", "cvc5"):
        __import__(module)
    for model in (contractspec.Spec, contractspec.Study):
        model.model_rebuild()
    cli.application()
    gc.freeze()
    for line in sys.stdin:
        print(json.dumps(_answer(json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
