"""ILCD+EPD 1.2, in both languages. The identifiers are InData's master data."""

import re
from functools import cache

from epdpress.exchange.writers.ilcd_parts import NAMESPACES, Element, Parts, add, refer, say, tell
from epdpress.exchange.writers.statement import Statement
from epdpress.library.files import read
from epdpress.model.numbers import significant
from epdpress.model.text import Text
from epdpress.report import cells, labels
from epdpress.report.declaration import Line, Party

_FORMATS = {
    "a97a0155-0234-4b87-b4ce-a45da52f2a40": "ILCD Format",
    "a29449fd-aa2f-4de8-b5d7-4b06b43c6fde": "EPD Data Format Extensions v1.2",
}
_METHODS = {
    "en15804-ef-3.0": ("c0016b33-8cf7-415c-ac6e-deba0d21440d", "EN 15804+A2 (EF 3.0)"),
    "en15804-ef-3.1": ("d4aa3ec7-b1d7-4a4a-a6cb-37af88dcc902", "EN 15804+A2 (EF 3.1)"),
}
_UNIT_GROUPS = {
    "MJ": "93a60a57-a3c8-11da-a746-0800200c9a66",
    "kg": "ad38d542-3fe9-439d-9b95-2f5f7752acaf",
    "m3": "cd950537-0a98-4044-9ba7-9f9a68d0a504",
    "kg CO2 eq": "1ebf3012-d0db-4de2-aefd-ef30cedb0be1",
    "kg CFC-11 eq": "d9e957c9-7309-4474-bf3a-7777df6c4e5b",
    "mol H+ eq": "42e089ac-92bf-4bf2-8ca1-5fc40d18f2ed",
    "kg P eq": "0429039d-a61d-4590-ba67-aa4a20a810a1",
    "kg N eq": "d05bb823-ecdf-4686-8c40-bf1d9257859f",
    "mol N eq": "71b4d617-0ec9-4d3f-b65e-e438940c2401",
    "kg NMVOC eq": "d27c25f8-fbc1-44c6-b47b-4adbae4199c6",
    "kg Sb eq": "54ccd2d9-a32a-4fc2-923d-f2c8c93e89d4",
    "m3 world eq": "6ae2df01-888e-46c8-b17d-49fa3869b476",
    "disease incidence": "3883559b-648f-4afc-8ba2-0bd24f3affa3",
    "kBq U235 eq": "456b05bf-1415-44a9-9993-02452f554c09",
    "CTUe": "aa959ded-f1eb-4efb-9c5c-2d60be36b3e6",
    "CTUh": "d4c9523e-2d7e-49fd-8469-998f547d3a70",
    "Pt": "f130951c-e67f-4f7f-8dd4-665de3974e18",
}
# The indicators that the format keeps as exchanges. The others are LCIA results.
_DIRECTIONS = {
    **dict.fromkeys(("pere", "perm", "pert", "penre", "penrm", "penrt", "sm", "rsf", "nrsf", "fw"), "Input"),
    **dict.fromkeys(("hwd", "nhwd", "rwd", "cru", "mfr", "mer", "ee", "ete"), "Output"),
}
# The format has no type for a worst case, which stands for the others as a representative does.
_SUBTYPES = {
    None: "specific dataset",
    "weighted-average": "average dataset",
    "representative": "representative dataset",
    "worst-case": "representative dataset",
}
_PARTIAL = Text(
    "部分结果，只含已评估的部分，不能当作完整结果使用（{unit}）：{figures}",
    "Partial, holding only what was assessed, and not to be used as complete ({unit}): {figures}",
)


@cache
def _uuids() -> dict[str, str]:
    return {name: key for key, names in read("epd-indicators.json").items() for name in names}


def data_set_version(version: str, number: int) -> str:
    """`1.2` as a third release is 01.02.003. Later versions get higher ones, whatever they are called."""
    found = re.match(r"v?(\d+)(?:[.-](\d+))?", version, re.I)
    major, minor = (int(found[1]), int(found[2] or 0)) if found else (0, 0)
    major, minor = (99, 99) if major > 99 else (major, min(minor, 99))
    return f"{major:02}.{minor:02}.{min(number, 999):03}"


def ilcd_epd(statement: Statement) -> dict[str, bytes]:
    """The archive's files by their names."""
    parts = Parts(statement.id, data_set_version(statement.version, statement.number))
    root, about = parts.start("processes", str(statement.id), "processInformation")
    root.set(f"{{{NAMESPACES['epd2']}}}epd-version", "1.2")
    _information(root[0], about, statement)
    _modelling(add(root, "modellingAndValidation"), statement, parts)
    _administration(add(root, "administrativeInformation"), statement, parts)
    _results(root, statement, parts)
    return parts.files()


def _information(parent: Element, about: Element, statement: Statement) -> None:
    found, issue = statement.declaration, statement.issue
    say(about, "name/baseName", statement.name(500))
    tell(about, "common:generalComment", (*statement.warnings(), *statement.description()))

    reference = add(parent, "quantitativeReference", None, {"type": "Reference flow(s)"})
    add(reference, "referenceToReferenceFlow", 0)
    say(reference, "functionalUnitOrOther", cells.with_unit(f"{found.amount:.12g}", found.unit))
    if day := issue.issued if issue else found.reported:
        add(parent, "time/common:referenceYear", day.year)
    if statement.valid_until:
        add(parent, "time/common:dataSetValidUntil", statement.valid_until.year)
    if statement.valid_from:
        add(parent, "time/common:other/epd2:publicationDateOfEPD", statement.valid_from)
    tell(parent, "geography/locationOfOperationSupplyOrProduction/descriptionOfRestrictions", [found.site])
    tell(parent, "technology/technologicalApplicability", [found.use])


def _modelling(parent: Element, statement: Statement, parts: Parts) -> None:
    found, verifier = statement.declaration, statement.verifier
    method = add(parent, "LCIMethodAndAllocation")
    add(method, "typeOfDataSet", "EPD")
    parts.source(method, "referenceToLCAMethodDetails", found.pcr, role="pcr")
    key, name = _METHODS[found.method]
    parts.source(method, "referenceToLCAMethodDetails", Text.of(name), key=key)
    add(method, "common:other/epd:subType", _SUBTYPES[found.basis])

    sources = add(parent, "dataSourcesTreatmentAndRepresentativeness")
    tell(sources, "useAdviceForDataSet", statement.advice())
    if statement.url:
        path = "common:other/epd2:referenceToOriginalEPD"
        parts.source(sources, path, statement.name(500), role="epd", url=statement.url)

    if verifier:
        kind = "external" if verifier.external else "internal"
        review = add(parent, "validation/review", None, {"type": f"Independent {kind} review"})
        path = "common:referenceToNameOfReviewerAndInstitution"
        parts.contact(review, path, "verifier", Party(name=verifier.organisation))
        said = Text("核查人员：{name}；核查日期：{day}", "Verified by {name} on {day}")
        tell(
            review,
            "common:otherReviewDetails",
            [said.format(name=verifier.name, day=cells.day(verifier.day))],
        )
    else:
        add(parent, "validation/review", None, {"type": "Not reviewed"})

    # Using the indicators of EN 15804 is not yet conforming to it.
    compliance = add(parent, "complianceDeclarations/compliance")
    parts.source(compliance, "common:referenceToComplianceSystem", found.pcr, role="pcr")
    unmet = "not-conforming" in statement.statuses
    met = verifier and found.verdict == "pass"
    approval = "Fully compliant" if met else "Not compliant" if unmet else "Not defined"
    add(compliance, "common:approvalOfOverallCompliance", approval)
    if found.core_rules:
        compliance = add(parent, "complianceDeclarations/compliance")
        parts.source(compliance, "common:referenceToComplianceSystem", Text.of(name), key=key)
        add(compliance, "common:approvalOfOverallCompliance", approval)


def _administration(parent: Element, statement: Statement, parts: Parts) -> None:
    found, issue = statement.declaration, statement.issue
    if found.developer:
        path = "dataGenerator/common:referenceToPersonOrEntityGeneratingTheDataSet"
        parts.contact(parent, path, "developer", Party(name=found.developer))
    entry = add(parent, "dataEntryBy")
    if day := issue.issued if issue else found.reported:
        add(entry, "common:timeStamp", f"{day}T00:00:00Z")
    for key, name in _FORMATS.items():
        parts.source(entry, "common:referenceToDataSetFormat", Text.of(name), key=key)
    publication = add(parent, "publicationAndOwnership")
    add(publication, "common:dataSetVersion", parts.version)
    parts.contact(
        publication, "common:referenceToRegistrationAuthority", "operator", Party(name=found.operator)
    )
    if found.registration_number:
        add(publication, "common:registrationNumber", found.registration_number)
    if found.owner:
        parts.contact(publication, "common:referenceToOwnershipOfDataSet", "owner", found.owner)


def _results(root: Element, statement: Statement, parts: Parts) -> None:
    found, (amount, unit) = statement.declaration, statement.declared_unit
    product = add(root, "exchanges/exchange", None, {"dataSetInternalID": "0"})
    parts.flow(product, statement.name(500), unit)
    add(product, "exchangeDirection", "Output")
    add(product, "meanAmount", amount)
    add(product, "resultingAmount", amount)

    lines = [line for line in found.results if line.having("complete") or line.having("partial")]
    for number, line in enumerate((line for line in lines if line.key in _DIRECTIONS), 1):
        exchange = add(root, "exchanges/exchange", None, {"dataSetInternalID": str(number)})
        parts.flow(exchange, _name(line), line.unit, _uuids()[f"{found.method}/{line.key}"])
        add(exchange, "functionType", "General reminder flow")
        add(exchange, "exchangeDirection", _DIRECTIONS[line.key])
        _figures(exchange, line, parts)
    for line in (line for line in lines if line.key not in _DIRECTIONS):
        result, key = add(root, "LCIAResults/LCIAResult"), _uuids()[f"{found.method}/{line.key}"]
        refer(result, "referenceToLCIAMethodDataSet", "lciamethods", key, _name(line))
        _figures(result, line, parts)


def _name(line: Line) -> Text:
    return labels.bracketed(line.name, line.abbreviation)


def _figures(parent: Element, line: Line, parts: Parts) -> None:
    """The format has no mark for a partial figure, and its schemas allow none: it stands in words alone."""
    if partial := line.having("partial"):
        figures = Text.join(f"{module} {significant(value)}" for module, value in partial.items())
        say(parent, "generalComment", _PARTIAL.format(unit=cells.unit(line.unit), figures=figures))
    other = add(parent, "common:other")
    for module, value in line.having("complete").items():
        add(other, "epd:amount", value, {"epd:module": module})
    parts.unit_group(other, "epd:referenceToUnitGroupDataSet", line.unit, _UNIT_GROUPS[line.unit])
