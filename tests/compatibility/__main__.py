"""Refresh what the compatibility tests compare against.

python -m tests.compatibility snapshot    record the public surface as it is now
python -m tests.compatibility evidence    prove the sample spec again, after a change to the obligations
"""

import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import contractspec
from tests.compatibility.surface import SAMPLES, SNAPSHOT, breaks, recorded, surfaces


def snapshot():
    with tempfile.TemporaryDirectory() as scratch:
        for name, facts in surfaces(Path(scratch)).items():
            lines = list(dict.fromkeys(facts))
            for each in breaks(recorded(name), lines):
                print(f"This breaks users' {name}: {each}")
            (SNAPSHOT / f"{name}.txt").write_bytes("".join(f"{line}\n" for line in lines).encode())


def evidence():
    with chdir(SAMPLES):
        contractspec.save_evidence(contractspec.prove(contractspec.load("proved.yaml")), "evidence")


if __name__ == "__main__":
    actions = {"snapshot": snapshot, "evidence": evidence}
    if len(sys.argv) != 2 or sys.argv[1] not in actions:
        sys.exit(__doc__)
    actions[sys.argv[1]]()
