"""The main job, run by the Python of a clean environment. It uses nothing from the checkout."""

import json
import os
import re
import shlex
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import contractspec

FOREIGN = """\
format: 1
name: 第一号信託 «Δέλτα»
rounding: {unit: 1}
inputs: {回収金: {into: счёт}}
accounts: {счёт: {}}
positions: {優先: {fee: 100, label: Ανώτερη}, 劣後: {residual: true}}
waterfall:
  - {clause: 第1条, pay: 優先, from: счёт}
  - {clause: 第2条, pay: 劣後, from: счёт}
ranking: [{order: [優先, 劣後]}]
properties: {全額: {always: 優先.shortfall == 0, expect: refuted, because: 回収金が足りない}}
reported: {lines: {支払: 優先.paid}}
"""
FOREIGN_STUDY = """\
format: 1
periods: 3
scenarios: 100
inflows: {回収金: {model: lognormal, start: 110, volatility: 0.1}}
structures: {信託: foreign.yaml}
"""
RESTRICTIVE = re.compile(r"GPL|General Public|SSPL|BUSL|Business Source|Proprietary|Non-?commercial", re.IGNORECASE)
faults = []


def expect(holds, fault):
    if not holds:
        faults.append(fault)
        print("  FAILED:", fault.encode("ascii", "backslashreplace").decode(), flush=True)


def run(line, *, exits=0, says="", program="contractspec"):
    done = subprocess.run([Path(sys.executable).with_name(program), *shlex.split(line)], capture_output=True)
    out, err = (stream.decode(errors="replace") for stream in (done.stdout, done.stderr))
    # A warning on a run that succeeds, such as a library's notice of deprecation, is a fault too.
    noisy = "Traceback" in err or "Warning:" in err
    expect(done.returncode == exits and says in out + err and not noisy, f"{line}\n{out[-600:]}\n{err[-1500:]}")
    return out


def starter():
    for line in json.loads(run("new --json"))["commands"]:
        run(line.removeprefix("contractspec "))
    expect(Path("out/pack/index.html").is_file(), "there is no pack")
    run("run --help", says="INPUTS")
    run("run", exits=2, says="Missing argument")
    run("prove specs --out evidence")
    run("export specs/deal.yaml data/inputs.csv --out model.xlsx")


def library():
    run("new all --template library")
    run("check all/specs/paper all/specs/templates all/specs/deals")
    tables = " ".join(f"all/specs/data/carmax-2025-3/{name}.csv" for name in ("inputs", "expected"))
    run(f"reconcile all/specs/deals/carmax-2025-3.yaml {tables}", says="tie")
    run("trace all/specs/tutorial/deal.yaml")
    run("simulate all/specs/studies/carmax.yaml --scenarios 20")


def foreign_names():
    files = {"foreign.yaml": FOREIGN, "foreign-study.yaml": FOREIGN_STUDY, "f.csv": "回収金,支払\n130,100\n"}
    for name, text in files.items():
        Path(name).write_text(text, encoding="utf-8")
    run("check foreign.yaml")
    run("run foreign.yaml f.csv --out ledger.xlsx")
    payments = json.loads(run("run foreign.yaml f.csv --json"))["periods"][0]["payments"]
    expect(payments == {"優先": "100", "劣後": "30"}, f"the payments are {payments}")
    run("prove foreign.yaml --out evidence --save found --junit junit.xml --markdown proofs.md")
    run("reconcile foreign.yaml f.csv f.csv")
    run("simulate foreign-study.yaml --sampler sobol --out metrics.csv")
    run("report foreign.yaml --out foreign --inputs f.csv --reported f.csv --study foreign-study.yaml")
    page = Path("foreign/index.html")
    expect(page.exists() and "第一号信託" in page.read_text(encoding="utf-8"), "the pack lacks the deal's name")


def without_extras():
    Path("a.docx").write_bytes(b"PK\x03\x04")
    Path("a.pdf").write_bytes(b"%PDF-")
    needs = {
        "verify evidence": "verify",
        "simulate study.yaml --engine compiled": "fast",
        "simulate study.yaml --scheduler ''": "cluster",
        "trace specs/deal.yaml --agreement a.docx": "documents",
        "trace specs/deal.yaml --agreement a.pdf": "documents",
    }
    for line, extra in needs.items():
        run(line, exits=2, says=f"needs the '{extra}' extra")
    try:
        from contractspec.testing import input_paths

        input_paths(contractspec.load("foreign.yaml"))
        expect(False, "Hypothesis is installed without its extra")
    except contractspec.MissingExtraError as error:
        expect("'testing' extra" in str(error), str(error))


def with_extras():
    import distributed
    import docx
    import pypdf

    run("verify evidence", says="verified")
    run("simulate study.yaml --engine compiled", says="compiled engine")
    with distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as cluster:
        run(f"simulate study.yaml --scheduler {cluster.scheduler_address}")
    document, pdf = docx.Document(), pypdf.PdfWriter()
    document.add_paragraph("1. This agreement has no other clause.")
    document.save("a.docx")
    run("trace all/specs/tutorial/deal.yaml --agreement a.docx", exits=1, says="4.2")
    pdf.add_blank_page(100, 100)
    pdf.write("a.pdf")
    run("trace specs/deal.yaml --agreement a.pdf", exits=2, says="holds no text")
    run("-q -p contractspec.testing.plugin specs", program="pytest", says="passed")


def licences():
    for package in metadata.distributions():
        about = package.metadata
        stated = [each for each in about.get_all("Classifier", []) if each.startswith("License ::")]
        stated = about.get_all("License-Expression") or stated or [about.get("License", "")[:80]]
        # Docutils lists the GPL for one editor mode, which its wheel leaves out. cvc5 is under the BSD licence, and
        # some releases list the LGPL for the GMP library in their wheels, which docs/install.md tells of.
        if about["Name"] not in ("docutils", "cvc5"):
            expect(not RESTRICTIVE.search(" ".join(stated)), f"{about['Name']} is under {stated}")


if __name__ == "__main__":
    expect(Path(contractspec.__file__).is_relative_to(sys.prefix), "contractspec is not the installed one")
    Path("project").mkdir()
    os.chdir("project")
    for part in (starter, library, foreign_names, with_extras if sys.argv[1] == "extras" else without_extras, licences):
        part()
    sys.exit(bool(faults))
