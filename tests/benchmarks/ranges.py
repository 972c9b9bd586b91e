"""How `calc` of a range grows with its members. Linux only.

python tests/benchmarks/ranges.py
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from host.range_samples import PLANTS, tile_maker


def calc(folder):
    """The least processor seconds of three runs of the command, and its peak memory in MB."""
    runs = []
    for _ in range(3):
        child = subprocess.Popen(
            [sys.executable, "-m", "epdpress", "calc", folder], stdout=subprocess.DEVNULL
        )
        _, status, used = os.wait4(child.pid, 0)
        assert status == 0, folder
        runs.append((used.ru_utime + used.ru_stime, used.ru_maxrss / 1024))
    return min(runs)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        folders = {n: tile_maker(Path(scratch, str(n)), n // 2) for n in (30, 60, 300)}
        folders[1] = tile_maker(Path(scratch, "1"), 1, PLANTS[:1])
        for name in ("footprints", "epd"):
            found = {n: calc(folders[n] / name) for n in sorted(folders)}
            print(name)
            for n, (seconds, memory) in found.items():
                print(f"  {n:3} members: {seconds:5.2f} s, {memory:4.0f} MB")
            print(f"  60 members over one: {found[60][0] / found[1][0]:.1f} (aim: at most 5)")
            for k, what in enumerate(("time", "memory")):
                # Without the start, which one member takes too.
                each = [(found[n][k] - found[1][k]) / (n - 1) for n in (30, 300)]
                print(
                    f"  {what} for each further member, at 300 over at 30: {each[1] / each[0]:.2f} (aim: 1)"
                )


if __name__ == "__main__":
    main()
