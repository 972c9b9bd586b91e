"""From a header's labels to the keys that its columns feed."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.stated_units import split_unit
from epdpress.inputs.tables.words import KEYS, LABELS, split_label, squeeze
from epdpress.model.text import Text
from epdpress.model.units import is_unit

_LANGUAGES = {"zh": "zh", "中文": "zh", "chinese": "zh", "en": "en", "英文": "en", "english": "en"}
_UNIT_OF = re.compile(r"(.+?)[\s_.]*(?:单位|units?)", re.IGNORECASE)
_BEFORE_UNIT = re.compile(r"\s+in\s+|[/／,，_\s]\s*")


@dataclass(frozen=True)
class Column:
    """`role` is empty for a key's value, else one of the glossary's, such as @unit."""

    route: Route = ()
    role: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Glossary:
    """Labels beyond the built-in ones, squeezed, with the keys that each may mean."""

    own: Mapping[str, Sequence[str]]
    # What one table's own headers stand for.
    renamed: Mapping[str, str] = field(default_factory=dict)

    def meaning(self, label: str) -> str:
        """What the study says that a header stands for, if it does."""
        names = (label, split_unit(label)[0]) if self.renamed else ()
        return next(filter(None, (self.renamed.get(squeeze(name)) for name in names)), "")

    def column(self, label: str, shape: Shape, roles: Sequence[str] = ()) -> Column | None:
        if meant := self.meaning(label):
            # The unit in a header holds, whatever the header is taken for.
            inside = split_unit(label)[1]
            inside = inside if split_label(label) or is_unit(inside) else ""
            label = f"{meant} ({inside})" if inside and not split_label(meant) else meant
        if len(label) > 200:
            return None
        if found := self._exact(label, shape, roles):
            return found
        if label.startswith("#"):
            return Column(role="@ignore") if roles else None
        owner = _UNIT_OF.fullmatch(label)
        if owner and (found := self._exact(owner[1], shape, ())) and shape.follow(found.route).measured:
            return replace(found, role="@unit")
        for name, rest, bracketed in _splits(label):
            if not (found := self._exact(name, shape, roles)):
                continue
            leaf = shape.follow(found.route)
            if leaf.kind == "words" and squeeze(rest) in _LANGUAGES:
                return Column((*found.route, _LANGUAGES[squeeze(rest)]))
            if found.role == "@value" or (leaf.measured and not found.role):
                if bracketed or is_unit(rest):
                    return replace(found, unit=re.sub(r"^(单位|unit)\s*[:：]\s*", "", rest))
            elif bracketed:
                return found
        return None

    def _exact(self, label: str, shape: Shape, roles: Sequence[str]) -> Column | None:
        word = squeeze(label)
        for key in (*self.own.get(word, ()), *_spelt(word, shape), *KEYS.get(word, ())):
            if key in roles:
                return Column(role=key)
            if not key.startswith("@") and shape.record and (route := shape.route(key)):
                return Column(route) if _takes_a_value(shape.follow(route)) else None
        route = self._dotted(label, shape) if "." in label or not shape.record else None
        # A property's name is the user's own, but the unit after it is no part of that.
        if route and route[0] == "properties" and _has_a_unit(label):
            return None
        return Column(route) if route and _takes_a_value(shape.follow(route)) else None

    def _dotted(self, label: str, shape: Shape) -> Route | None:
        """Such as 运输.2.距离. The keys of a mapping are the user's own, and stay as typed."""
        step, _, rest = (part.strip() for part in label.partition("."))
        if shape.row and not step.isdigit():
            return self._dotted(f"1.{label}", shape)
        if not shape.record and not (shape.inner and (shape.inner.record or shape.kind == "list")):
            return shape.route(label)
        word = squeeze(step)
        keys = (
            (*self.own.get(word, ()), *_spelt(word, shape), *KEYS.get(word, ())) if shape.record else (step,)
        )
        for route in filter(None, map(shape.route, keys)):
            if (further := self._dotted(rest, shape.follow(route)) if rest else ()) is not None:
                return (*route, *further)
        return None


def _spelt(word: str, shape: Shape) -> list[str]:
    return [key for key in shape.fields if squeeze(key) == word]


def _has_a_unit(label: str) -> bool:
    after = re.split(r"\s+in\s+|[/／]", label, maxsplit=1)[1:]
    return bool(split_label(label) or _UNIT_OF.fullmatch(label) or any(map(is_unit, after)))


def _takes_a_value(shape: Shape) -> bool:
    if shape.kind == "mapping" and shape.inner:
        return shape.inner.measured
    return not (shape.record or shape.row)


def _splits(label: str) -> Iterator[tuple[str, str, bool]]:
    if bracketed := split_label(label):
        yield *bracketed, True
    for mark in _BEFORE_UNIT.finditer(label):
        yield label[: mark.start()], label[mark.end() :], False


def label_of(key: str) -> Text:
    return LABELS.get(key) or Text.of(key)
