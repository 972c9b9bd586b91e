"""How fast sites are built, as ratios in one run. It needs Linux or macOS, and an idle machine.

python tests/benchmarks/building.py [--only pages|portfolio] [--studies 200] [--no-downloads]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from epdpress import api
from epdpress.host.workers import cores
from epdpress.publish import digests
from support import PROJECTS, example

EXAMPLES = sorted(path.parent.name for path in PROJECTS.glob("*/analysis.yaml"))
# As `mkdocs build` of each small site, but spared the start of a process for each.
BARE = """
import sys
from mkdocs.commands.build import build
from mkdocs.config import load_config
for config in sys.argv[1:]:
    build(load_config(config))
"""


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    # Of the largest process.
    megabytes: float


def measure(name, *arguments, cache="off", variables=None, folder=None, most=0):
    """An exit status above `most` ends the benchmark."""
    began = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        environment = os.environ | {"EPDPRESS_CACHE": str(cache)} | (variables or {})
        process = subprocess.Popen(
            [sys.executable, *arguments], cwd=folder, env=environment, stdout=log, stderr=log
        )
        _, status, used = os.wait4(process.pid, 0)
        process.returncode = status
        if not 0 <= os.waitstatus_to_exitcode(status) <= most:
            log.seek(0)
            sys.exit(log.read().decode(errors="replace"))
    if status:
        name += " (with failures)"
    peak = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    cost = Cost(time.perf_counter() - began, used.ru_utime + used.ru_stime, peak)
    print(f"{name:<44}{cost.wall:8.1f} s{cost.cpu:8.1f} s CPU{cost.megabytes:6.0f} MB", flush=True)
    return cost


def build(name, studies, work, *options):
    command = ["-m", "epdpress", "build", studies, "-o", work / "site", *options]
    return measure(name, *command, cache=work / "cache")


def judge(name, value, limit, unit, least=False):
    met = value >= limit if least else value <= limit
    goal = f"at {'least' if least else 'most'} {limit:g}{unit}"
    print(f"  {name:<42}{value:8.2f}{unit:<4}{goal}: {'met' if met else 'MISSED'}", flush=True)
    return met


def pages(work):
    configs = []

    class Sources:
        @api.hookimpl
        def epdpress_build_site(self, source, target):
            configs.append(shutil.copytree(source, work / "sources" / str(len(configs))) / "mkdocs.yml")
            return True

    api.build(PROJECTS, work / "empty", plugins=[Sources()], downloads=False)
    bare = measure(f"bare MkDocs, {len(configs)} small sites", "-c", BARE, *configs)
    ours = build("the examples' pages, cold", PROJECTS, work / "pages", "--no-downloads")
    whole = build("the same with all downloads", PROJECTS, work / "whole", "--all-downloads")
    met = judge("pages / bare", ours.wall / bare.wall, 3, "x")
    print(f"  in CPU time {ours.cpu / bare.cpu:.2f}x;", end=" ")
    print(f"with downloads {whole.wall / bare.wall:.2f}x, in CPU time {whole.cpu / bare.cpu:.2f}x")
    return [met]


def put_study(folder, number, tenth, title):
    """Each tenth of the portfolio has the same mix of the examples, with their releases."""
    name, target = EXAMPLES[number % tenth % len(EXAMPLES)], folder / f"study-{number:03}"
    shutil.rmtree(target, ignore_errors=True)
    example(name, folder, {"title": f"{title} {number}"}).rename(target)
    if (PROJECTS / name / "releases").exists():
        shutil.copytree(PROJECTS / name / "releases", target / "releases")


def listed(site):
    return [(name, digests.of_file(entry.path)) for name, entry in digests.walk(site)]


def portfolio(work, count, options):
    tenth, costs = count // 10, []
    for size in (tenth, count):
        studies, place = work / f"studies-{size}", work / str(size)
        for number in range(size):
            put_study(studies, number, tenth, "Study")
        costs.append(build(f"{size} studies, cold", studies, place, *options))
    small, large = costs
    cold = listed(place / "site")
    same = build("none changed", studies, place, *options)
    assert listed(place / "site") == cold, "the cached site differs from the cold one"
    put_study(studies, 0, tenth, "Changed")
    one = build("one changed", studies, place, *options)
    assert listed(place / "site") != cold, "the change was missed"
    return [
        judge(f"{count} / {tenth} studies", large.wall / small.wall, 11, "x"),
        judge("the largest process", max(cost.megabytes for cost in (*costs, same, one)), 1000, " MB"),
        judge(f"cores in use, of {cores()}", large.cpu / large.wall, 0.8 * min(cores(), 2), "", least=True),
        judge("none changed / cold", 100 * same.wall / large.wall, 5, " %"),
        judge("one changed / cold", 100 * one.wall / large.wall, 5, " %"),
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["pages", "portfolio"])
    parser.add_argument("--studies", type=int, default=200, help="a multiple of 10")
    parser.add_argument("--no-downloads", action="store_true", help="in the portfolio")
    asked, met = parser.parse_args(), []
    if asked.studies < 10 or asked.studies % 10:
        parser.error("--studies takes a multiple of 10")
    with tempfile.TemporaryDirectory() as scratch:
        if asked.only != "portfolio":
            met += pages(Path(scratch))
        if asked.only != "pages":
            met += portfolio(
                Path(scratch),
                asked.studies,
                ["--no-downloads"] if asked.no_downloads else ["--all-downloads"],
            )
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
