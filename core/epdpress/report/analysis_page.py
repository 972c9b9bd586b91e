"""The page on which every study shows where its result comes from, what would move it, and how sure it is."""

from epdpress.model.text import Text
from epdpress.report import labels, sections
from epdpress.report.blocks import Block, Document, Heading, Paragraph
from epdpress.rules.assessment import Assessment

ANALYSIS = "analysis"
_NO_UNCERTAINTY = Text(
    "没有输入给出不确定性，因此未作蒙特卡洛模拟。结果的不确定性未知，而不是零。",
    "No input states an uncertainty, so there is no Monte Carlo simulation. "
    "The uncertainty of the results is unknown, not zero.",
)


def analysis_page(assessment: Assessment, whole: bool) -> Document:
    """Where details are withheld, the diagram of the stages stands in for that of the supply chain."""
    headline = assessment.headline
    blocks: list[Block] = sections.findings(assessment, ())
    if headline.total.status == "not-assessed":
        said = Text(
            "{name}未经评估，无法分析其来源。", "{name} is not assessed, so it cannot be broken down."
        )
        blocks.append(Paragraph(said.format(name=labels.indicator(headline.indicator))))
    stages = [] if whole else sections.supply_chain(assessment, stages_only=True)
    # A study that was not analysed says nothing of its uncertainty, rather than that it states none.
    unstated: list[Block] = [Paragraph(_NO_UNCERTAINTY)] if assessment.analysis else []
    parts = (
        ("supply-chain", Text("供应链", "Supply chain"), [*stages, *sections.supply_chain(assessment)]),
        ("tags", Text("按标签的结果", "Results by tag"), sections.tags(assessment)),
        ("sensitivity", Text("敏感性", "Sensitivity"), sections.tornado(assessment)),
        ("improvements", Text("改进潜力", "Improvement potentials"), sections.improvements(assessment)),
        ("scenarios", Text("情景分析", "Scenarios"), sections.scenarios(assessment)),
        ("uncertainty", Text("不确定性", "Uncertainty"), sections.uncertainty(assessment) or unstated),
    )
    for name, title, body in parts:
        blocks += [Heading(name, title), *body] if body else []
    return Document(ANALYSIS, Text("结果分析", "Analysis"), tuple(blocks), numbered=False)
