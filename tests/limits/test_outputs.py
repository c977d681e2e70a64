"""What a command may write, and what it must leave alone."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.limits.conftest import ROOT
from tests.limits.project import FALSE, contents, pool_study, spec, study, write

ODD = ["../../escaped", "/escaped", "..\\..\\escaped", "C:escaped", "NUL", "..", "a\nb", "名" * 100]
FOLDERS = [
    "prove false.yaml --out out",
    "prove false.yaml --save out",
    "diff deal.yaml deal.yaml --set fee=11 --save out",
    "report false.yaml --out out --inputs in.csv",
]
FILES = [
    "run deal.yaml in.csv --out out/a.xlsx",
    "reconcile deal.yaml in.csv reported.csv --out out/a.json",
    "export deal.yaml in.csv --out out/a.xlsx",
    "simulate study.yaml --out out/a.csv",
    "optimize study.yaml --write-spec out/a.yaml",
    "prove false.yaml --junit out/a.xml",
]


def outside(folder):
    return {name: content for name, content in contents(folder.parent).items() if not name.startswith("project/out")}


def test_odd_names_in_a_spec_or_study_write_nothing_outside_the_output(capped, project):
    steps = [{"clause": odd, "label": odd, "pay": "a", "amount": 1, "from": "pot"} for odd in ODD]
    properties = {name: {"label": ODD[0]} | FALSE["never_short"] for name in ("NUL", "名" * 100, "名" * 99 + "a")}
    write("odd.yaml", spec(name=ODD[0], waterfall=[*steps, {"pay": "b", "from": "pot"}], properties=properties))
    write("odd-study.yaml", study(name=ODD[1], structures=dict.fromkeys(ODD, "odd.yaml"), design=None))
    design = {"maximise": "a.mean", "alternatives": dict.fromkeys(ODD[:3], "odd.yaml")}
    write("odd-design.yaml", study(name=ODD[0], structures={ODD[1]: "odd.yaml"}, design=design))
    before = outside(project)
    capped("prove odd.yaml --out out/evidence --save out/runs", exits=1)
    capped("verify out/evidence --jobs 1", exits=0)
    capped("report odd.yaml --out out/pack --inputs in.csv --study odd-study.yaml", exits=0)
    capped("simulate odd-study.yaml --out out/a.xlsx", exits=0)
    capped("optimize odd-design.yaml --out out/b.xlsx --write-spec out/best.yaml", exits=1)
    assert outside(project) == before
    assert not Path("/escaped").exists()
    names = [name.casefold() for name in contents(project / "out")]
    assert all(name.isascii() for name in names), "another locale could not open these"
    assert not [name for name in names if Path(name).name.partition(".")[0] == "nul"], "Windows reserves this name"
    assert sum(name.startswith("runs/odd") for name in names) == 4  # the ranking fails too


CODE = "__import__('pathlib').Path('ran').touch()"


@pytest.mark.parametrize(
    ("command", "text", "words"),
    [
        ("check", "format: 1\nname: !!python/object/apply:os.mkdir [ran]\n", "YAML tags"),
        ("check", spec(define={"x": CODE}), "define.x"),
        ("check", spec(define={"x": "cash.__class__"}), "define.x"),
        ("simulate", study(inputs={"cash": CODE}), "inputs.cash"),
        ("simulate", study(inflows={"cash": {"model": "os.mkdir"}}), "is not allowed here"),
        ("optimize", study(design={"maximise": CODE, "vary": {"fee": [1, 2]}}), "design.maximise"),
    ],
    ids=range(6),
)
def test_code_in_a_spec_or_study_is_refused(capped, command, text, words):
    write("x.yaml", text)
    assert words in capped(f"{command} x.yaml", exits=2).err
    assert not Path("ran").exists()


def test_directives_and_templates_in_a_spec_stay_text_in_the_pack(capped, project):
    write("secret.txt", "hidden figure")
    text = f"{{{{ 1111 * 3 }}}}\n\n.. include:: {project / 'secret.txt'}\n\n.. raw:: html\n\n   <script>ran</script>"
    write("x.yaml", spec(name=text, description=text, parameters={"fee": {"value": 10, "label": text}}))
    capped("report x.yaml --out out", exits=0)
    page = Path("out/index.html").read_text(encoding="utf-8")
    assert "{{ 1111 * 3 }}" in page
    assert not [each for each in ("hidden figure", "<script>ran") if each in page]


@pytest.mark.parametrize("line", FOLDERS + FILES)
def test_a_full_disk_leaves_the_earlier_output_and_the_users_files(capped, project, line):
    Path("out").mkdir()
    write("out/notes.txt", "mine")
    first = capped(line)
    before = contents(project)
    assert first.code in (0, 1) and len(contents(project / "out")) > 1
    assert before["out/notes.txt"] == b"mine"
    assert capped(line, disk=8, exits=2).err.startswith("error: out")
    assert contents(project) == before


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("prove false.yaml --out out", "out/index.json"),
        ("prove false.yaml --out out", "out/false/manifest.json"),
        ("prove false.yaml --save out", "out/false.never_short.csv"),
        ("diff deal.yaml deal.yaml --set fee=11 --save out", "out/new.csv"),
        ("report deal.yaml --out out", "out/evidence/spec.yaml"),
        ("new out", "out/study.yaml"),
    ],
)
def test_a_users_file_in_an_output_folder_is_not_replaced(capped, project, line, name):
    Path(name).parent.mkdir(parents=True)
    write(name, "mine")
    before = contents(project)
    assert name in capped(line, exits=2).err
    assert contents(project) == before


@pytest.mark.parametrize(
    "line",
    [
        "run deal.yaml in.csv --out ./in.csv",
        "run deal.yaml in.csv --out link.csv",
        "reconcile deal.yaml in.csv reported.csv --out reported.csv",
        "prove deal.yaml --markdown deal.yaml",
        "diff deal.yaml false.yaml --markdown deal.yaml",
        "simulate pool.json --out pool.json",
        "simulate pool.json --out tape.csv",
        "sweep pool.json --vary fee=1,2 --out tape.csv",
        "optimize study.yaml --write-spec deal.yaml",
        "optimize study.yaml --write-spec study.yaml",
    ],
)
def test_an_output_never_replaces_an_input(capped, project, line):
    Path("link.csv").symlink_to("in.csv")
    write("tape.csv", "balance,rate,term\n1000,5%,12\n")
    write("pool.json", pool_study(tape="tape.csv", dependence="deterministic"))
    before = contents(project)
    assert "cannot be written: this command reads it" in capped(line, exits=2).err
    assert contents(project) == before


@pytest.mark.parametrize(
    "line",
    [
        "prove deal.yaml --markdown agreement.md",
        "prove . --junit ./agreement.md",
        "prove invalid.yaml --markdown agreement.md",
        "prove unreadable.yaml --markdown agreement.md",
        "diff deal.yaml false.yaml --markdown agreement.md",
        "run mapped.yaml in.csv --out named.json",
        "optimize study.yaml --write-spec link.yaml",
    ],
)
def test_an_output_never_replaces_a_file_that_the_spec_names(capped, project, line):
    Path("link.yaml").symlink_to("agreement.md")
    write("named.json", "{}")
    write("mapped.yaml", spec(reported={"map": "named.json"}))
    if "prove ." not in line:
        write("invalid.yaml", spec(waterfall=[]))
        write("unreadable.yaml", "agreement: agreement.md\nwaterfall: [")
    before = contents(project)
    refusal = capped(line, exits=2).err
    assert "cannot be written" in refusal or line.split()[1] in ("invalid.yaml", "unreadable.yaml")
    assert contents(project) == before


def test_an_earlier_output_that_is_now_an_input_is_not_cleared_away(capped, project):
    capped("prove false.yaml --save out", exits=1)
    before = contents(project)
    refusal = capped("report deal.yaml --inputs out/false.never_short.csv --out out", exits=2).err
    assert "this command reads it" in refusal
    assert contents(project) == before


def started(*arguments, script=None, **options):
    command = [sys.executable, *(["-c", script] if script else ["-m", "contractspec"]), *arguments]
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.Popen(command, env=environment | {"PYTHONPATH": str(ROOT)}, **options)


posix = pytest.mark.skipif(sys.platform != "linux", reason="these signals and devices are Linux's")


@posix
@pytest.mark.parametrize("line", ["run deal.yaml in.csv", "check deal.yaml --json"])
def test_a_closed_pipe_is_quiet_and_is_not_a_finding(project, line):
    reading, writing = os.pipe()
    os.close(reading)
    with started(*line.split(), stdout=writing) as process:
        os.close(writing)
        assert (process.communicate(timeout=120)[1], process.returncode) == (b"", 141)


@posix
def test_standard_output_on_a_full_disk_is_an_error(project):
    with Path("/dev/full").open("wb") as full, started("check", "deal.yaml", "--json", stdout=full) as process:
        assert (process.communicate(timeout=120)[1], process.returncode) == (b"error: No space left on device\n", 2)


INTERRUPTED = """
import signal, time, contractspec.cli, contractspec.report.pack as pack
signal.signal(signal.SIGINT, signal.default_int_handler)

def directly(review):
    signal.raise_signal(signal.SIGINT)

def as_another_error(review):
    try:
        directly(review)
    except KeyboardInterrupt:
        raise TypeError("ctypes does this to the solver's calls") from None

def in_a_finaliser(review):
    type("Term", (), {{"__del__": directly}})()
    for _ in range(6_000):
        time.sleep(0.01)

def swallowed(review):
    try:
        directly(review)
    except KeyboardInterrupt:
        pass
    for _ in range(6_000):
        time.sleep(0.01)

pack._build = {}
contractspec.cli.main()
"""


@posix
@pytest.mark.parametrize("how", ["directly", "as_another_error", "in_a_finaliser", "swallowed"])
def test_ctrl_c_is_quiet_and_leaves_the_earlier_output(capped, project, how):
    capped("prove deal.yaml --out out", exits=0)
    before = contents(project)
    with started("report", "false.yaml", "--out", "out", script=INTERRUPTED.format(how)) as process:
        assert (process.communicate(timeout=200)[1].strip(), process.returncode) == (b"", 128 + signal.SIGINT)
    assert contents(project) == before


@posix
@pytest.mark.parametrize(("line", "code"), [("prove false.yaml --out out", 1), ("check deal.yaml --json", 0)])
def test_a_command_whose_standard_output_is_closed_does_its_work_and_keeps_its_exit_code(project, line, code):
    with started(*line.split(), preexec_fn=lambda: os.close(1)) as process:
        assert (process.communicate(timeout=120)[1], process.returncode) == (b"", code)


TERMINATED = """
import signal, contractspec.cli, contractspec.prover.results as results
results.Counterexample.save = lambda *_, **__: signal.raise_signal(signal.SIGTERM)
contractspec.cli.main()
"""


@posix
def test_sigterm_leaves_no_draft(project):
    before = contents(project)
    with started("prove", "false.yaml", "--save", "out", script=TERMINATED) as process:
        assert (process.communicate(timeout=120)[1].strip(), process.returncode) == (b"", 128 + signal.SIGTERM)
    assert contents(project) == before


WORKERS = """
import time
from contractspec.cli.exit_handling import interruptible
from contractspec.prover.parallel import in_parallel
import multiprocessing
with interruptible():
    for _ in in_parallel(time.sleep, [0, 600, 600], 2):
        print(*(child.pid for child in multiprocessing.active_children()), flush=True)
"""


def running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text(encoding="ascii").rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


@posix
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_no_worker_outlives_the_command(project, name):
    with started(script=WORKERS, stderr=subprocess.DEVNULL) as process:
        workers = process.stdout.readline().split()
        assert len(workers) == 2
        process.send_signal(getattr(signal, name))
        process.wait(timeout=120)
    for _ in range(1_200):
        if not (left := [pid for pid in workers if running(int(pid))]):
            break
        time.sleep(0.1)
    assert not left
