"""Blocks of HTML taken out of a Markdown page, and put back into what it becomes.

Markdown leaves them as they are, but first parses them twice in Python, which is most of a page's time.
"""

import re

_START = re.compile(r"<(figure|div|p|ul|section|table)[ >]")
_PLACE = re.compile(r'<div data-set-aside="(\d+)"></div>')


def set_aside(markdown: str) -> tuple[str, list[str]]:
    """The page with a placeholder for each run of such blocks, and the runs."""
    parts, runs = list[str](), list[list[str]]()
    in_run = False
    for part in markdown.rstrip("\n").split("\n\n"):
        if whole := _is_one_element(part):
            if not in_run:
                parts.append(f'<div data-set-aside="{len(runs)}"></div>')
                runs.append([])
            runs[-1].append(part)
        else:
            parts.append(part)
        in_run = whole
    return "\n\n".join(parts), ["\n".join(run) for run in runs]


def put_back(html: str, runs: list[str]) -> str:
    return _PLACE.sub(lambda place: runs[int(place[1])], html)


def _is_one_element(part: str) -> bool:
    """Not what a user's template has opened and goes on with, or asks Markdown to look into."""
    if not (start := _START.match(part)) or " markdown" in part[: part.find(">")]:
        return False
    opened = part.count(f"<{start[1]}>") + part.count(f"<{start[1]} ")
    return part.endswith(end := f"</{start[1]}>") and opened == part.count(end)
