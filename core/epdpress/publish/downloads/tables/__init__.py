"""Results and inventory as a workbook and as CSV, from the edition's results.json."""

import json
from collections.abc import Iterator
from functools import partial

from epdpress.model.text import Lang, Text
from epdpress.publish.downloads.tables import content, flat
from epdpress.report.download import Download, Imprint
from epdpress.report.edition import Edition
from epdpress.report.results_json import Json
from epdpress.report.summary import RESULTS_FILE


def offer(edition: Edition, imprint: Imprint) -> Iterator[Download]:
    if RESULTS_FILE not in edition.files:
        return
    kinds = [
        ("results", "xlsx", Text("结果（Excel）", "Results (Excel)"), _workbook),
        ("results", "csv", Text("结果（CSV）", "Results (CSV)"), _results),
    ]
    if "impacts" not in (data := _data(edition)) and "range" in data:
        del kinds[1]
    if data.get("inventory"):
        kinds.append(("inventory", "csv", Text("清单（CSV）", "Inventory (CSV)"), _inventory))
    for name, suffix, label, write in kinds:
        for lang in imprint.languages:
            yield Download(
                name=f"{edition.study}-{edition.version}-{name}-{lang}.{suffix}",
                label=label,
                write=partial(write, edition, imprint, lang),
                lang=lang,
            )


def _data(edition: Edition) -> Json:
    stored = edition.files[RESULTS_FILE]
    data: Json = json.loads(stored if isinstance(stored, bytes) else stored.read_bytes())
    return data


def _workbook(edition: Edition, imprint: Imprint, lang: Lang) -> bytes:
    from epdpress.publish.downloads.tables.workbook import workbook

    data = _data(edition)
    return workbook(content.sheets(data), content.front(edition, imprint, data), lang)


def _results(edition: Edition, imprint: Imprint, lang: Lang) -> bytes:
    data = _data(edition)
    return flat.csv(content.impacts(data), content.front(edition, imprint, data), lang)


def _inventory(edition: Edition, imprint: Imprint, lang: Lang) -> bytes:
    data = _data(edition)
    return flat.csv(content.inventory(data), content.front(edition, imprint, data), lang)
