"""Every text of the study that a statement prints, so that none escapes the check of its wording."""

from collections.abc import Iterable, Iterator

from epdpress.api import Check, File, Record, Requirement, Text
from epdpress_epdcn_waste_steam import variants
from epdpress_epdcn_waste_steam.statements import sensitivity, wording
from epdpress_epdcn_waste_steam.statements.wording import StudyText
from epdpress_epdcn_waste_steam.variants import Run

Texts = Iterator[StudyText]


def _texts(value: object) -> Iterator[Text]:
    if isinstance(value, tuple):
        yield from (text for item in value for text in _texts(item))
    elif value:
        yield Text.of(value.name if isinstance(value, File) else value)


def _of(route: str, record: Record | None, prose: str = "", names: str = "") -> Texts:
    for key in (*prose.split(), *names.split()) if record else ():
        for text in _texts(getattr(record, key)):
            yield StudyText(f"{route}.{key}".lstrip("."), text, key in names.split())


def _each(route: str, records: Iterable[Record], prose: str = "", names: str = "") -> Texts:
    for number, record in enumerate(records, 1):
        yield from _of(f"{route}.{number}", record, prose, names)


def _changes(route: str, lines: Iterable[Text]) -> Texts:
    """They name the rows that they change."""
    return (StudyText(route, text, True) for text in lines)


def _in_both(runs: Iterable[Run], study: Run, baseline: Run | None = None) -> Texts:
    found, steam = study.inputs.study, study.steam
    yield from _of("", found, "title assumptions limitations")
    yield from _of("owner", found.owner, names="name address site contact phone email website")
    yield from _of("product", found.product, "name model description use composition", "codes")
    yield from _of("report", found.report, names="number authors organisation")
    yield from _of("verification", found.verification, "statement", "verifier organisation evidence")
    yield from _of("steam.declaration", steam.declaration, names="verifier_accreditation verifier_approval")
    yield from _of("steam.plant.admission", steam.plant.admission, "decision")
    yield from _of("steam.allocation", steam.allocation, "reason")
    yield from _each("steam.uncertain_data", steam.uncertain_data, "name basis verified", "evidence")
    for bound in sensitivity.bounds(steam):
        changes = sensitivity.described(study, baseline, [bound])
        yield from _changes(f"steam.uncertain_data.{bound.number}", changes)
    libraries = (dataset.library for run in runs for dataset in run.results.datasets.values())
    for name, library in {library.id: library for library in libraries if library}.items():
        yield from _of(name, library, names="title version")


def _check(rule: Requirement, study: Run, texts: Iterable[StudyText]) -> Check:
    found = study.inputs.study
    names = (found.owner.name, found.owner.site, found.owner.address, found.report.organisation)
    # A file of evidence is printed under what the study calls it.
    listed = list(texts)
    files = (text.text.en.rpartition("/")[2] for text in listed)
    titled = dict.fromkeys(file for file in files if file in found.file_names)
    titles = [StudyText(f"file_names.{file}", found.file_names[file], True) for file in titled]
    return wording.check(rule, [*listed, *titles], names)


def footprint_wording(rule: Requirement, study: Run) -> Check:
    found, steam = study.inputs.study, study.steam
    power = steam.electricity
    texts = [
        *_in_both([study], study),
        # What a company says of itself may or may not describe its product.
        *_of("owner", found.owner, names="code description environmental_policy certifications"),
        *_of("product", found.product, "manufacture"),
        *_of("steam", steam, "data_quality"),
        *_of("steam.plant", steam.plant, "turbine_performance flue_gas_cleaning"),
        *_each("steam.waste.composition", steam.waste.composition, names="name"),
        *_of("steam.electricity", power, "reason"),
        *_each("steam.electricity.mix", power.mix, names="name"),
    ]
    if (supply := study.inputs.provider(power.from_ or "")) and supply.library:
        texts.append(StudyText("steam.electricity.from", supply.process.title, True))
    return _check(rule, study, texts)


def reduction_wording(rule: Requirement, baseline: Run, earlier: Run, study: Run) -> Check:
    route, claim = "steam.carbon_reduction", study.steam.carbon_reduction
    assert claim
    texts = [
        *_in_both((baseline, earlier, study), study, baseline),
        *_of(f"{route}.baseline", claim.baseline, "name", "statement evidence"),
        *_of(f"{route}.earlier_database", claim.earlier_database, names="name"),
        *_changes(f"{route}.baseline", variants.described(baseline)),
        *_changes(f"{route}.earlier_database", variants.described(earlier)),
        *_each(f"{route}.measures", claim.measures, "name description", "evidence"),
        *_of(f"{route}.system", claim.system, "name function description", "evidence"),
    ]
    return _check(rule, study, texts)
