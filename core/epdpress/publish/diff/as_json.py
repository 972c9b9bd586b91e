"""A diff for programs. Like `calc --json`, it holds the confidential parts too."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from epdpress.model.fields import File, Record
from epdpress.model.quantity import Quantity
from epdpress.model.text import Text
from epdpress.publish.diff.pairing import fields
from epdpress.publish.diff.result import Diff, StudyDiff
from epdpress.rules.updates import Change, Move

Json = dict[str, Any]


def as_json(diff: Diff) -> str:
    data = {
        "format": 1,
        "base": diff.base,
        "commit": diff.commit,
        "releases": [
            {"study": r.study, "version": r.version, "status": r.standing, "files": r.files}
            for r in diff.releases
        ],
        "studies": {study.name: _study(study) for study in diff.studies},
    }
    return json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False) + "\n"


def _value(value: object) -> object:
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Text):
        return {"zh": value.zh, "en": value.en}
    if isinstance(value, Quantity):
        return {"amount": value.value, "unit": value.unit} | (
            {"formula": value.formula} if value.formula else {}
        )
    if isinstance(value, Record):
        value = {k.rstrip("_"): v for k, v in fields(value).items() if k in value.model_fields_set}
    if isinstance(value, Mapping):
        return {key: _value(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return list(map(_value, value))
    return value.name if isinstance(value, File) else str(value)


def _sides(before: object, after: object) -> Json:
    return {"before": _value(before), "after": _value(after)}


def _change(change: Change) -> Json:
    at = str(change.at) if change.at else None
    return {"path": change.keys, **_sides(change.before, change.after), "at": at, "library": change.library}


def _move(move: Move) -> Json:
    sides = (move.before, move.after)
    return {
        **_sides(*(side.value if side and side.status != "not-assessed" else None for side in sides)),
        "status": _sides(*(side and side.status for side in sides)),
        "difference": move.difference,
        "percent": None if move.percent is None or math.isinf(move.percent) else move.percent,
    }


def _study(study: StudyDiff) -> Json:
    numbers = {change: number for number, change in enumerate(study.changes)}
    return {
        "status": study.standing,
        **({"members": {m.name: _study(m) for m in study.members}} if study.members else {}),
        **({"shown_by": study.shown_by} if study.shown_by else {}),
        "release": study.release,
        "functional_unit": _sides(*study.per),
        "verdict": _sides(*study.verdict),
        "changes": list(map(_change, study.changes)),
        "impacts": {
            name: {"unit": m.unit, **_move(m), "stages": {key: _move(s) for key, s in m.stages.items()}}
            for name, m in study.moves.items()
        },
        "causes": [
            {"kind": c.kind, "changes": [numbers[change] for change in c.changes], "effects": dict(c.effects)}
            for c in study.causes
        ],
        "checks": [
            {"id": f.id, "clause": f.clause, **_sides(f.before, f.after)} for f in study.status_changes
        ],
        "updates": [
            {
                "id": required.update.id,
                "clause": required.update.clause,
                "title": _value(required.update.title),
                "detail": _value(required.update.detail),
                "release": required.release or study.release,
            }
            for required in study.updates
        ],
        "problems": [
            {
                "at": str(p.at) if p.at else None,
                "what": _value(p.what),
                "cure": _value(p.cure),
                "absent_library": p.absent and asdict(p.absent),
            }
            for p in study.problems
        ],
    }
