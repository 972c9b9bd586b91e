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
            [sys.executable, "-m", "epdpress", "calc", folder],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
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
                print(f"  {what}, 300 members over 30: {found[300][k] / found[30][k]:.1f} (aim: at most 10)")
            # Without the start, which one member takes too.
            each = [1000 * (found[n][0] - found[1][0]) / (n - 1) for n in (30, 60, 300)]
            print("  each further member, at 30, 60 and 300: {:.0f}, {:.0f} and {:.0f} ms".format(*each))


if __name__ == "__main__":
    main()
