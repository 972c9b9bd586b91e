"""What users wait for, against the first release in the same run. It needs Linux and the Git history.

python tests/benchmarks/waiting.py [serve] [build] [downloads] [memory] [calc] [tests]

With no row named, all but `tests` are measured. Times are processor times, of all processes.
"""

import argparse
import compileall
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import tomllib
from functools import cached_property
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import serving
from building import measure

from support import PROJECTS, ROOT, read, study, write

RELEASE = "a96b885"


def unpacked(folder):
    """The release, as if it were installed: with its own plugins alone, and with bytecode."""
    subprocess.run(["git", "archive", "-o", folder.with_suffix(".zip"), RELEASE], cwd=ROOT, check=True)
    shutil.unpack_archive(folder.with_suffix(".zip"), folder)
    project = tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    points = "".join(f"{name} = {module}\n" for name, module in project["entry-points"]["epdpress"].items())
    record = folder / "core" / f"epdpress-{project['version']}.dist-info"
    write(record / "METADATA", f"Metadata-Version: 2.1\nName: epdpress\nVersion: {project['version']}\n")
    write(record / "entry_points.txt", f"[epdpress]\n{points}")
    for tree in (folder, ROOT):
        for part in ("core", "plugins"):
            compileall.compile_dir(tree / part, quiet=2)
    return folder


def large_study(folder, rows):
    """Made up: a tree of processes with 30 rows each, half of them electricity and half emissions."""
    count, gases = rows // 30, ["CO2", "CH4", "N2O", "SO2", "NOx"]
    power = {"from": "china/electricity-2024"}
    processes = [
        {
            "id": f"p{n}",
            "stage": "production",
            "products": [{"name": f"part {n}" if n else "p", "amount": "1 kg"}],
            "inputs": [
                *({"name": f"part {k}", "amount": "0.3 kg"} for k in range(3 * n + 1, min(count, 3 * n + 4))),
                *({"name": f"meter {k}", "amount": f"{1 + k + n / 100:.2f} kWh"} | power for k in range(14)),
            ],
            "emissions": [
                {"name": gases[k % 5], "to": "air", "amount": f"{1 + k + n / 7:.2f} g"} for k in range(15)
            ],
        }
        for n in range(count)
    ]
    return study(folder, {"processes": processes}, disclosure="open", methods=["ipcc-2021", "ef-3.1"])


def ratio(name, old, new, unit, aim):
    return (
        name,
        f"{old:.2f} {unit}",
        f"{new:.2f} {unit}",
        f"{new / old:.2f}x",
        f"{aim:.2f}x",
        new / old <= aim,
    )


def amount(name, old, new, aim):
    before = (f"{old:.0f} MB", f"{new:.1f} MB", f"{new / old:.2f}x") if old else ("", f"{new:.0f} MB", "")
    return name, *before, f"{aim} MB", new <= aim


class Rows:
    """Each public method gives the lines of one row."""

    def __init__(self, work, asked):
        self.work, self.asked = work, asked
        self.base = unpacked(work / "release")
        # Both sides get the release's examples, ours with today's choice of downloads.
        self.before = shutil.copytree(self.base / "projects", work / "before", ignore=self._left_out)
        self.after = shutil.copytree(self.before, work / "after")
        choice = {"downloads": read(PROJECTS / "epdpress.yaml")["downloads"]}
        write(self.after / "epdpress.yaml", read(self.before / "epdpress.yaml") | choice)

    def _left_out(self, folder, names):
        studies = [name for name in names if Path(folder, name, "study.yaml").exists()]
        top = Path(folder) == self.base / "projects"
        return [name for name in studies if top and name not in (self.asked.study or studies)]

    def _run(self, name, tree, *arguments, **more):
        path = os.pathsep.join(str(tree / part) for part in ("core", "plugins"))
        return measure(name, "-m", *arguments, variables={"PYTHONPATH": path}, **more)

    def _build(self, name, tree, studies, *options):
        """Its cost with an empty cache, and the site's megabytes."""
        with tempfile.TemporaryDirectory(dir=self.work) as place:
            site, cache = Path(place, "site"), Path(place, "cache")
            cost = self._run(name, tree, "epdpress", "build", studies, "-o", site, *options, cache=cache)
            return cost, sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) / 1e6

    @cached_property
    def _released_build(self):
        """It had no setting, so its one build stands against both of ours."""
        return self._build(f"build, {RELEASE}", self.base, self.before)

    def serve(self):
        edits = [edit for edit in serving.EDITS if (self.before / edit[0]).is_dir()]
        old, new = (
            serving.edit_costs(tree, studies, edits, self.work / f"serve-{studies.name}", self.asked.rounds)
            for tree, studies in ((self.base, self.before), (ROOT, self.after))
        )
        for (name, *_), *costs in zip(edits, old, new, strict=True):
            yield ratio(f"edit to summary, {name}", *costs, "s", 0.1)

    def build(self):
        (old, before), (new, after) = self._released_build, self._build("build, now", ROOT, self.after)
        yield ratio("the README's build", old.cpu, new.cpu, "s", 1 / 3)
        yield amount("its size", before, after, 40)

    def downloads(self):
        old, before = self._released_build
        new, after = self._build("build with every download, now", ROOT, self.after, "--all-downloads")
        yield ratio("a build with every download", old.cpu, new.cpu, "s", 2 / 3)
        yield ratio("its size", before, after, "MB", 0.5)

    def memory(self):
        name = f"{self.asked.rows:,} rows, every download"
        cost, _ = self._build(name, ROOT, large_study(self.work / "large", self.asked.rows))
        yield amount(name, None, cost.megabytes, 700)

    def calc(self):
        steam = self.base / "projects" / "waste-steam"
        turns = [
            [self._run(f"calc, {name}", tree, "epdpress", "calc", steam).cpu for name, tree in self._sides]
            for _ in range(self.asked.rounds)
        ]
        yield ratio("calc waste-steam", *map(statistics.median, zip(*turns, strict=True)), "s", 0.5)

    def tests(self):
        """The test files that both sides have, each in its own form. Ours hold more tests by now."""
        names = [file.relative_to(self.base) for file in sorted(self.base.glob(f"tests/{self.asked.tests}"))]
        shared = [name for name in names if (ROOT / name).is_file()]
        # Both then find the reference data, or neither does.
        (self.work / "shared").symlink_to(ROOT.parent / "shared")
        old, new = (
            self._run(f"tests, {name}", tree, "pytest", "-q", "-n", "auto", *shared, folder=tree, most=1).cpu
            for name, tree in self._sides
        )
        yield ratio(f"the tests, {len(shared)} files", old, new, "s", 0.5)

    @property
    def _sides(self):
        return (RELEASE, self.base), ("now", ROOT)


def main():
    usual = ["serve", "build", "downloads", "memory", "calc"]
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="ROW")
    parser.add_argument("--study", action="append", help="only this example; the aims are for all six")
    parser.add_argument("--rounds", type=int, default=3, help="of serve and calc")
    parser.add_argument("--rows", type=int, default=3000, help="of the large study")
    parser.add_argument("--tests", default="**/test_*.py", help="a pattern of the test files")
    asked = parser.parse_args()
    if unknown := set(asked.names) - {*usual, "tests"}:
        parser.error(f"there is no row {', '.join(sorted(unknown))}; choose from {', '.join(usual)}, tests")
    with tempfile.TemporaryDirectory() as scratch:
        rows = Rows(Path(scratch), asked)
        lines = [line for name in asked.names or usual for line in getattr(rows, name)()]
    print(f"\n| work | {RELEASE} | now | ratio | aim |\n|---|---|---|---|---|")
    for *cells, met in lines:
        print(f"| {' | '.join(cells)}, {'met' if met else 'missed'} |")
    sys.exit(not all(met for *_, met in lines))


if __name__ == "__main__":
    main()
