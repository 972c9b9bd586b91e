"""What the forms call a key, and what their drop-down lists offer."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import yaml

from epdpress.engine.stages import USUAL_STAGES
from epdpress.engine.supply import UNASSIGNED
from epdpress.inputs.aliases import aliases_of, is_link
from epdpress.inputs.catalogue import open_catalogue
from epdpress.inputs.forms.layout import Forms, forms_of, general_forms, glossary_of
from epdpress.inputs.imported import Imported
from epdpress.inputs.repository import Repository
from epdpress.inputs.tables.headers import Column, Glossary
from epdpress.inputs.tables.months import is_sum
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import LABELS
from epdpress.inputs.target_words import standard_words
from epdpress.library.methods import method_ids
from epdpress.model.dataset import DataSet
from epdpress.model.problems import Problems
from epdpress.model.process import Emission
from epdpress.model.properties import BASES
from epdpress.model.standard import Standard
from epdpress.model.text import LANGUAGES, Lang, Text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_LANGUAGES = {"zh": Text("中文", "Chinese"), "en": Text("英文", "English")}
_COMPARTMENTS = (Text("空气", "air"), Text("水体", "water"), Text("土壤", "soil"))


@dataclass(frozen=True)
class Labels:
    standard: Standard
    lang: Lang
    # What a link's drop-down offers, each with its data set if that is known.
    providers: Mapping[str, DataSet | None] = field(default_factory=dict)
    # The study's own.
    stages: tuple[str, ...] = ()

    @cached_property
    def forms(self) -> Forms:
        return forms_of(self.standard)

    @cached_property
    def _glossary(self) -> Glossary:
        return glossary_of(self.standard)

    @cached_property
    def _words(self) -> dict[str, Text]:
        return LABELS | standard_words(self.standard)

    @cached_property
    def _limits(self) -> dict[str, dict[str, Text]]:
        """The entries of each list in limits.yaml, by id."""
        found: dict[str, dict[str, Text]] = {}
        for path in self.standard.files("limits.yaml"):
            for key, entries in (yaml.load(path.read_bytes(), _LOADER) or {}).items():
                for entry in entries if isinstance(entries, list) else ():
                    if isinstance(entry, dict) and "id" in entry:
                        found.setdefault(key, {})[entry["id"]] = _title(entry)
        return found

    def word(self, key: str, within: str = "") -> str:
        """keys.yaml may have a word for a key within another, as for `review.by`."""
        found = self._words.get(f"{within}.{key}") or self._words.get(key)
        text = found[self.lang] if found else key.replace("_", " ")
        return text[:1].upper() + text[1:] if found or self.lang == "en" else text

    def entries(self, mapping: str) -> Mapping[str, Text]:
        """Those that limits.yaml lists under the name of a study's mapping, such as `indicators`."""
        return self._limits.get(mapping, {})

    def title(self, study: Shape, route: Route, start: int) -> str:
        words = []
        for n in range(start, len(route)):
            key, within, holder = str(route[n]), str(route[n - 1]), study.follow(route[:n])
            listed = self.entries(within).get(key) if holder.kind == "mapping" else None
            own = holder.kind == "open" or (holder.inner is not None and holder.inner.measured)
            words.append(listed[self.lang] if listed else key if own else self.word(key, within))
        return " · ".join(words)

    def printed(self, route: Route, study: Shape) -> str:
        """The label that a sheet of the standard's, or a general one, has for this item."""
        pages = (*self.forms.sheets, *general_forms().sheets)
        items = (item for page in pages for section in page.sections for item in section.items)
        return next((i.label[self.lang] for i in items if i.key and study.route(i.key) == route), "")

    def column(self, key: str, row: Shape) -> str:
        """The best label that reads back as this key, and is not taken for a sum of months."""
        route, own = row.route(key), self.forms.columns.get(key)
        stem, _, last = key.rpartition(".")
        if last in LANGUAGES and row.follow(row.route(stem) or ()).kind == "words":
            tried = [
                Text("{0}（{1}）", "{0} ({1})")[self.lang].format(
                    self.column(stem, row), _LANGUAGES[last][self.lang]
                )
            ]
        else:
            steps = key.split(".")
            common = [LABELS[step][self.lang] if step in LABELS else self.word(step) for step in steps]
            tried = [".".join(common), ".".join(map(self.word, steps)), ".".join([*common[:1], *steps[1:]])]
        named = [label[self.lang] for label in (own and own.label, LABELS.get(key)) if label]
        fits = (x for x in (*named, *tried) if self._glossary.column(x, row) == Column(route or ()))
        return next((label for label in fits if key == "year" or not is_sum(label, 0, [])), key)

    def options(self, holder: Shape, route: Route) -> tuple[str, ...]:
        """For the key at this route from a row, or from the top of a study."""
        shape, key = holder.follow(route), str(route[-1]) if route else ""
        record, own = holder.follow(route[:-1]).record, self.forms.columns.get(key)
        if groups := shape.choices or (shape.inner.choices if shape.kind == "list" and shape.inner else ()):
            chinese = (next((word for word in group if not word.isascii()), group[0]) for group in groups)
            return tuple(chinese if self.lang == "zh" else (group[0] for group in groups))
        if own and own.options in self._limits:
            entries = self._limits[own.options]
            return tuple(name.zh for name in entries.values()) if self.lang == "zh" else tuple(entries)
        if key == "to" and record and issubclass(record, Emission):
            return tuple(word[self.lang] for word in _COMPARTMENTS)
        if key == "stage":
            prescribed = (stage.id for stage in self.standard.stages if not stage.sum_of)
            return tuple(prescribed) or self.stages or tuple(s for s in USUAL_STAGES if s != UNASSIGNED)
        if key == "allocation" and shape.kind == "open" and "anyOf" in shape.schema:
            return tuple(group[self.lang == "zh"] for group in BASES)
        if route == ("methods",):
            return method_ids()
        linked = (own and own.options == "datasets") or is_link(holder.follow(route[:-1]), key)
        return tuple(self._providers(key)) if linked else ()

    def _providers(self, key: str) -> Iterable[str]:
        for word, dataset in self.providers.items():
            products = dataset.process.products if dataset else ()
            carries = any(product.amount.fits("tkm") for product in products)
            if not dataset or {"to": dataset.process.treats, "by": carries}.get(key, products):
                yield word


def providers(repository: Repository, standard: Standard, lang: Lang, own: Any) -> dict[str, DataSet | None]:
    """The clerks' words, of which `own` are the study's, then each data set. An import has too many."""
    bundled = [layer.library for layer in standard.layers if layer.library]
    datasets = open_catalogue(repository, Problems(), bundled).datasets
    few = {id: dataset for id, dataset in datasets.items() if not isinstance(dataset, Imported)}
    words = {word: few.get(id) for word, id in aliases_of(own, repository.settings).items()}
    return words | {f"{dataset.process.title[lang]} [{id}]": dataset for id, dataset in few.items()}


def _title(entry: Mapping[str, Any]) -> Text:
    given = entry.get("title") or entry.get("name") or entry["id"]
    return Text(str(given["zh"]), str(given["en"])) if isinstance(given, dict) else Text.of(str(given))
