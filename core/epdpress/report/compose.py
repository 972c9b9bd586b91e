"""From an assessment and its standard's documents to an edition. Disclosure is decided here alone."""

import re
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from epdpress.model.text import Text
from epdpress.report import cells, finish, labels
from epdpress.report.analysis_page import analysis_page
from epdpress.report.blocks import Document, Note
from epdpress.report.declaration import DECLARATION_FILE, Epd, declaration_json
from epdpress.report.edition import DRAFT, Edition
from epdpress.report.key_names import keys_in_words
from epdpress.report.precision import one_precision
from epdpress.report.results_json import results_json
from epdpress.report.summary import RESULTS_FILE, conformity_page, entry, summary
from epdpress.report.trails import trails
from epdpress.rules.assessment import Assessment

_CONFIDENTIAL = Text(
    "机密：供核查用的完整版本，含商业秘密，不得公开。",
    "Confidential: the verifier's full copy. It holds trade secrets and must not be published.",
)
_DRAFT = Text("草稿：这是工作副本，尚未发布。", "Draft: this is the working copy, not a released version.")
_ILLUSTRATIVE = Text(
    "示例数据：部分数值仅为演示而设，不代表任何真实企业或产品。",
    "Illustrative: some figures are made up for this example, and describe no real company or product.",
)
_UNMET = {
    "fail": Text(
        "不符合：本研究有未满足的标准要求。",
        "Not conforming: this study fails a requirement of its standard.",
    ),
    "missing": Text(
        "资料不全：本研究缺少标准要求的内容。",
        "Incomplete: this study lacks information that its standard requires.",
    ),
}


def notices(confidential: bool, version: str, illustrative: bool, verdict: str) -> tuple[Note, ...]:
    found = (
        Note(_CONFIDENTIAL, "warning") if confidential else None,
        Note(_DRAFT) if version == DRAFT else None,
        Note(_ILLUSTRATIVE) if illustrative else None,
        Note(_UNMET[verdict], "warning") if verdict in _UNMET else None,
    )
    return tuple(filter(None, found))


def compose(
    assessment: Assessment,
    prescribed: Sequence[Document],
    confidential: bool,
    version: str = DRAFT,
    epd: Epd | None = None,
    earlier: Edition | None = None,
) -> Edition:
    """With `earlier`, only the summary is new. That edition's other documents give it titles and anchors."""
    whole = confidential or assessment.study.disclosure == "open"
    worded = keys_in_words(assessment)
    kept, documents = earlier.documents[1:] if earlier else (), list(prescribed)
    if not earlier:
        documents += [analysis_page(assessment, whole), conformity_page(worded), trails(assessment)]
    documents = [document for document in documents if whole or not document.confidential]
    documents.insert(0, summary(worded, [*documents, *kept]))
    ids = [document.id for document in documents]
    if len(set(ids)) < len(ids) or not all(re.fullmatch("[a-z0-9-]+", name) for name in ids):
        raise ValueError(f"each document needs its own id of a-z, 0-9 and -, not {ids}")
    documents = [d if d.id == cells.TRAILS else one_precision(d, assessment) for d in documents]
    documents = [finish.files_named(document, assessment.study.file_names) for document in documents]
    if assessment.declared_unit:
        documents = [finish.headed(d, labels.PER_UNIT, labels.PER_DECLARED_UNIT) for d in documents]
    if licensed := {cells.trail_link(name) for name, figure in assessment.figures.items() if figure.licensed}:
        documents = [finish.unlicensed(document, licensed) for document in documents]
    documents = [finish.numbered(document if whole else finish.withheld(document)) for document in documents]

    files: dict[str, Path | bytes] = {RESULTS_FILE: results_json(assessment, whole).encode()}
    if epd:
        files[DECLARATION_FILE] = declaration_json(assessment, epd)
    names = {RESULTS_FILE: RESULTS_FILE}

    def publish(name: str) -> str:
        """Only a file that a remaining block names gets into the site."""
        if name not in names:
            path = assessment.inputs.files[name]
            stem = re.sub(r"[^\w.-]+", "-", PurePosixPath(name).stem).strip(".-") or "file"
            taken = {key.casefold() for key in files}
            keys = (
                f"{stem}{f'-{n}' if n > 1 else ''}{path.suffix.lower()}" for n in range(1, len(taken) + 2)
            )
            names[name] = next(key for key in keys if key.casefold() not in taken)
            files[names[name]] = path
        return names[name]

    known = {target for document in (*documents, *kept) for target in finish.targets(document)}
    linked = tuple(finish.linked(document, known, publish) for document in documents)
    return Edition(
        study=assessment.inputs.folder.resolve().name,
        version=version,
        entry=entry(assessment),
        documents=(*linked, *kept),
        notices=notices(confidential, version, assessment.illustrative, assessment.verdict),
        files={**earlier.files, **files} if earlier else files,
        confidential=confidential,
    )
