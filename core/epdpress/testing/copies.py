"""A changed copy of a study."""

import copy
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from epdpress.inputs.repository import study_files
from epdpress.inputs.yaml_tree import read_yaml
from epdpress.model.problems import Problems, refusal
from epdpress.model.settings import SETTINGS_FILE
from epdpress.model.text import Text


def plain(node: object) -> Any:
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    return [plain(item) for item in node] if isinstance(node, list) else str(node)


def read(path: Path) -> Any:
    """YAML with every scalar as text."""
    return plain(read_yaml(path, path.name, Problems()))


def dump(data: object) -> str:
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(data, Dumper=dumper, allow_unicode=True, sort_keys=False)


def change(data: Any, route: str, value: object) -> None:
    """Set `a.b.0.c`. An empty value removes it, and an index one past a list's end appends."""
    *steps, last = route.split(".")
    try:
        for step in steps:
            data = data[int(step)] if isinstance(data, list) else data.setdefault(step, {})
        key = int(last) if isinstance(data, list) else last
        if value in ("", None):
            del data[key]
        elif isinstance(key, int):
            data[key : key + 1] = [copy.deepcopy(value)]
        else:
            data[key] = copy.deepcopy(value)
    except (AttributeError, LookupError, TypeError, ValueError):
        raise refusal(
            None,
            Text("研究项目中没有“{route}”", "the study has no '{route}'"),
            Text("请核对各级键名；列表的序号从 0 起", "check each key of it; a list's entries count from 0"),
            route=route,
        ) from None


def _depth(route: str) -> tuple[int, int, int]:
    """Entries that are added to one list come in the order of their indices."""
    last = route.rpartition(".")[2]
    return 0, route.count("."), int(last) if last.isdigit() else 0


def changed_copy(study: Path, folder: Path, changes: Mapping[str, object]) -> Path:
    """In `folder`, as one study.yaml, without its analysis. Settings and libraries beside it come too."""
    target = shutil.copytree(study, folder / study.name, ignore=shutil.ignore_patterns("releases"))
    for shared in study.parent.glob("*.yaml") if (study.parent / SETTINGS_FILE).is_file() else ():
        shutil.copy(shared, folder)
    data: dict[str, Any] = {}
    for path in study_files(target):
        for key, value in read(path).items():
            data[key] = data[key] + value if data.get(key) and value else data.get(key) or value
        path.unlink()
    # Their targets may not outlive the changes.
    data = {key: value for key, value in data.items() if key not in ("scenarios", "uncertainty")}
    # Parents come before their parts and removals last, whatever order merged sets of changes are in.
    for route in sorted(changes, key=lambda r: (1, 0, 0) if changes[r] in ("", None) else _depth(r)):
        change(data, route, changes[route])
    (target / "study.yaml").write_text(dump(data), encoding="utf-8")
    return target
