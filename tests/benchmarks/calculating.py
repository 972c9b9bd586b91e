"""The processor time of `epdpress calc`, against the first release. It does not run on Windows.

python tests/benchmarks/calculating.py [--base FOLDER] [--rounds 5]

Each side calculates its own copy of the example, from compiled bytecode, as after `pip install`.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT, RELEASE, STUDY, AIM = Path(__file__).parents[2], "a96b885", "waste-steam", 0.5


def calc_costs(base, work, study=STUDY, rounds=5):
    """The median seconds of the release and of this checkout. They take turns, after a run that compiles."""

    def cost(tree):
        environment = os.environ | {
            "PYTHONPATH": os.pathsep.join(str(tree / name) for name in ("core", "plugins")),
            "PYTHONPYCACHEPREFIX": str(work / "bytecode"),
            "PYTHONDONTWRITEBYTECODE": "",
        }
        command, before = [sys.executable, "-m", "epdpress", "calc", tree / "projects" / study], os.times()
        subprocess.run(command, env=environment, capture_output=True, check=True)
        return sum(os.times()[2:4]) - sum(before[2:4])

    turns = [(cost(base.resolve()), cost(ROOT)) for _ in range(rounds + 1)]
    return tuple(map(statistics.median, zip(*turns[1:], strict=True)))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--base", type=Path, help=f"a checkout of {RELEASE}")
    parser.add_argument("--rounds", type=int, default=5)
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        work, base = Path(scratch), asked.base
        if base is None:
            subprocess.run(["git", "archive", "-o", work / "base.zip", RELEASE], cwd=ROOT, check=True)
            shutil.unpack_archive(work / "base.zip", base := work / "release")
        old, new = calc_costs(base, work, rounds=asked.rounds)
    verdict = "met" if new / old <= AIM else "MISSED"
    print(f"calc {STUDY:<20}{old:6.2f} s CPU{new:6.2f} s CPU{new / old:7.3f}x  at most {AIM:g}x: {verdict}")
    sys.exit(new / old > AIM)


if __name__ == "__main__":
    main()
