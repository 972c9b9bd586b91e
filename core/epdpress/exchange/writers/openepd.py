"""openEPD 0.1, in one language."""

import json
import re
from collections.abc import Iterable
from datetime import date
from typing import Any

from epdpress.exchange.writers.statement import Statement, clipped
from epdpress.model.text import LANGUAGES, Lang, Text
from epdpress.report.declaration import Line, Party

Json = dict[str, Any]
_METHODS = {"en15804-ef-3.0": "EF 3.0", "en15804-ef-3.1": "EF 3.1"}
# Their keys where these are not ours.
_KEYS = {
    "gwp-total": "gwp", "ep-freshwater": "ep-fresh", "ep-terrestrial": "ep-terr",
    "adp-minerals": "ADP-mineral", "adp-fossil": "ADP-fossil", "wdp": "WDP", "pm": "PM", "irp": "IRP",
    "etp-fw": "ETP-fw", "htp-c": "HTP-c", "htp-nc": "HTP-nc", "sqp": "SQP", "ete": "eh",
}  # fmt: skip
# Spellings only: no figure is converted. Phosphorus stays phosphorus, as in the format's own converter.
_UNITS = {
    "kg CO2 eq": "kgCO2e", "kg CFC-11 eq": "kgCFC11e", "mol H+ eq": "molHe", "kg P eq": "kgPe",
    "kg N eq": "kgNe", "mol N eq": "molNe", "kg NMVOC eq": "kgNMVOCe", "kg Sb eq": "kgSbe",
    "m3 world eq": "m3AWARE", "disease incidence": "AnnualPerCapita", "kBq U235 eq": "kBqU235e",
    "Pt": "Point", "tkm": "t * km",
}  # fmt: skip
_SETS = {
    "resource_uses": ("pere", "perm", "pert", "penre", "penrm", "penrt", "sm", "rsf", "nrsf", "fw"),
    "output_flows": ("hwd", "nhwd", "rwd", "cru", "mfr", "mer", "ee", "ete"),
}
_NAME = 200


def openepd(statement: Statement, lang: Lang) -> bytes:
    found, verifier = statement.declaration, statement.verifier
    amount, unit = statement.declared_unit
    third_party = verifier if verifier and verifier.external else None
    pcr = {
        "name": clipped(found.pcr[lang], _NAME),
        "issuer": _org(found.operator, lang),
        "issuer_doc_id": clipped(found.pcr_number, 40),
        "status": "InDevelopment" if found.pcr_draft else None,
    }
    data = {
        "doctype": "openEPD",
        "openepd_version": "0.1",
        "language": lang,
        # Its `id` is for a registry to give.
        "alt_ids": {"epdpress": str(statement.id)},
        "version": statement.number,
        "private": statement.issue is None,
        "product_name": statement.name(_NAME)[lang],
        "product_description": _markdown(statement.description(), lang, 2000),
        "product_usage_description": _markdown(filter(None, [found.use]), lang, 20000),
        "declared_unit": {"qty": amount, "unit": _UNITS.get(unit, unit)},
        "kg_per_declared_unit": _kilograms(amount if unit == "kg" else found.mass),
        "kg_C_biogenic_per_declared_unit": _kilograms(found.biogenic_carbon),
        "date_of_issue": _moment(statement.valid_from),
        "valid_until": _moment(statement.valid_until),
        "declaration_url": statement.url,
        "manufacturer": found.owner and _owner(found.owner, lang),
        "plants": found.site and [{"name": clipped(x[lang], _NAME)} for x in found.sites or [found.site]],
        "epd_developer": found.developer and _org(found.developer, lang),
        "program_operator": _org(found.operator, lang),
        "program_operator_doc_id": clipped(found.registration_number, _NAME),
        "program_operator_version": statement.version,
        "third_party_verifier": third_party and _org(third_party.organisation, lang),
        "third_party_verifier_name": third_party and third_party.name[lang],
        "pcr": _given(pcr),
        "lca_discussion": _markdown(statement.advice(), lang, 20000),
        **_results(statement, "complete"),
        "ext": {"epdpress": _extension(statement, lang)},
    }
    return (json.dumps(_given(data), ensure_ascii=False, indent=1, allow_nan=False) + "\n").encode()


def _kilograms(mass: float | None) -> Json | None:
    return None if mass is None else {"qty": float(f"{mass:.15g}"), "unit": "kg"}


def _extension(statement: Statement, lang: Lang) -> Json:
    stages = statement.declaration.stages
    return {
        "format": 1,
        "status": statement.statuses,
        "stages": [
            {"name": s.name[lang], "module": _scope(s.module), "declared": s.declared} for s in stages
        ],
        "partial": _results(statement, "partial"),
    }


def _results(statement: Statement, status: str) -> Json:
    found: Json = {}
    for line in statement.declaration.results:
        if scopes := _scopes(line, status):
            part = next((name for name, keys in _SETS.items() if line.key in keys), "impacts")
            results = found.setdefault(part, {})
            if part == "impacts":
                results = results.setdefault(_METHODS[statement.declaration.method], {})
            results[_KEYS.get(line.key, line.key)] = scopes
    return found


def _scopes(line: Line, status: str) -> Json:
    unit = _UNITS.get(line.unit, line.unit)
    return {_scope(module): {"mean": value, "unit": unit} for module, value in line.having(status).items()}


def _scope(module: str) -> str:
    return module.replace("A1-A3", "A1A2A3")


def _given(data: Json) -> Json:
    return {key: value for key, value in data.items() if value not in (None, "", [])}


def _moment(day: date | None) -> str | None:
    return f"{day}T00:00:00Z" if day else None


def _org(name: Text, lang: Lang) -> Json:
    others = [clipped(name[other], _NAME) for other in LANGUAGES if name[other] != name[lang]]
    return _given({"name": clipped(name[lang], _NAME), "alt_names": others})


def _owner(owner: Party, lang: Lang) -> Json:
    """The format knows an organisation by its domain."""
    site = re.fullmatch(r"(?:https?://)?(?:www\.)?((?:[a-z0-9-]+\.)+[a-z]+)/?", (owner.website or "").lower())
    return _org(owner.name, lang) | ({"web_domain": site[1]} if site else {})


def _markdown(paragraphs: Iterable[Text], lang: Lang, most: int) -> str:
    """These fields are read as Markdown, and users' text stays text."""
    lines = (" ".join(paragraph[lang].split()) for paragraph in paragraphs)
    marked = (re.sub(r"[\\`*_\[\]<>#|~&$]|^[-+=]", r"\\\g<0>", line) for line in lines)
    return clipped("\n\n".join(re.sub(r"^(\d+)([.)])(?= |$)", r"\1\\\2", line) for line in marked), most)
