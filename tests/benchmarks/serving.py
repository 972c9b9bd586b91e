"""Under `serve`, the processor time from a saved edit to the new summary page, for waiting.py."""

import os
import re
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

# A study, its file, and an amount that moves its headline figure by whole digits.
EDITS = [
    ("waste-steam", "plant.yaml", "co2: {} t", 400000, -10000),
    ("biodegradable-bag", "plastic.yaml", "amount: {} MWh", 430, 100),
    ("green-pvc", "pvc.yaml", "{} t", 572000, 8000),
]
OPEN = build_opener(ProxyHandler({})).open


def processor_time(pid):
    """With that of its children that have ended."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")


def summary(folder):
    """The page's tiles, and the drawings that a desktop's browser then asks for."""
    page = OPEN(f"{folder}index.html").read().decode()
    return re.findall('class="tile__value">(.*)', page), re.findall('<img src="(figures/[^"]*)', page)


def edit_costs(tree, examples, edits, work, rounds):
    """The median for each edit."""
    studies = shutil.copytree(examples, work / "projects")
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join(str(tree / name) for name in ("core", "plugins")),
        "EPDPRESS_CACHE": str(work / "cache"),
        "PYTHONUNBUFFERED": "1",
        "TMPDIR": str(work),
    }
    command = [sys.executable, "-m", "epdpress", "--lang", "en", "serve", studies, "--port", "0"]
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        try:
            address = re.search(r"http://[\d.:]+/", server.stdout.readline())[0]
            # So that no study is still being checked while another's edit is timed.
            OPEN(f"{address}register.json").read()
            return [edit_cost(server.pid, address, studies, rounds, *edit) for edit in edits]
        finally:
            server.terminate()


def wait_until_idle(pid):
    before = -1
    while (now := processor_time(pid)) - before > 0.15:
        before = now
        time.sleep(2)


def edit_cost(pid, address, studies, rounds, study, name, line, amount, step):
    folder, file, costs = f"{address}{study}/draft/en/", studies / study / name, []
    text = file.read_text(encoding="utf-8")
    for number in range(1, rounds + 1):
        old, _ = summary(folder)
        wait_until_idle(pid)
        began, deadline = processor_time(pid), time.monotonic() + 600
        file.write_text(text.replace(line.format(amount), line.format(amount + number * step), 1), "utf-8")
        while (new := summary(folder))[0] == old:
            assert time.monotonic() < deadline, "the edit never showed"
            time.sleep(0.25)
        for figure in new[1]:
            OPEN(folder + figure).read()
        costs.append(processor_time(pid) - began)
    return statistics.median(costs)
