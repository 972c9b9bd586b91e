"""What stands under `cfp:`. Nothing here is needed to calculate; what is absent shows as missing."""

from typing import Annotated

from epdpress.api import ONE_OR_MORE, Amount, Flag, Paragraphs, Quantity, Record, Word, Words, choice, measure

# Annex G's stages, each with its other spellings and the modules of EN 15804 that count in it.
STAGES = {
    "raw-materials": ("原材料获取", "原材料获取阶段", "A1", "A2"),
    "production": ("生产", "生产阶段", "A3"),
    "distribution": ("运输（交付）", "运输（交付）阶段", "交付", "分销", "A4"),
    "use": ("使用", "使用阶段", "A5", "B1", "B2", "B3", "B4", "B5", "B6", "B7"),
    "end-of-life": ("生命末期", "生命末期阶段", "C1", "C2", "C3", "C4"),
}
StageName = Annotated[str, choice(*((name, *others[:2]) for name, others in STAGES.items()))]


class Goal(Record):
    application: Paragraphs = ()
    reasons: Paragraphs = ()
    audience: Paragraphs = ()
    communication: Paragraphs = ()
    """How the result is meant to be communicated, if at all."""
    comparative: Flag = False
    """The result is meant to be compared with another product's."""


class Footprint(Record):
    goal: Goal = Goal.model_construct()
    representative: Words | None = None
    """The producer's legal representative."""
    category_rule: Paragraphs = ()
    """The product category rule that is applied, or that none was found."""
    unit: Annotated[str, choice(("functional", "功能单位"), ("declared", "声明单位"))] | None = None
    """By default a full footprint has a functional unit, and a partial one a declared unit."""
    reference_flow: Amount | None = None
    """What the unit comes to in another measure, such as the mass of 1 m2."""
    boundary: Paragraphs = ()
    """What the system holds, and why any stage is left out."""
    outside: Annotated[tuple[StageName, ...], ONE_OR_MORE] = ()
    """Stages that have data, as in a shared plant file, but are no part of this footprint."""
    zero: dict[StageName, Words] = {}
    """Stages that are inside the boundary and have no emissions, each with the reason."""
    use: Paragraphs = ()
    """The use profile."""
    service_life: Annotated[Quantity, measure("a")] | None = None
    end_of_life: Paragraphs = ()
    """The end-of-life scenario."""
    timing: Paragraphs = ()
    """When the emissions of use and end of life occur."""
    cut_off_criteria: Paragraphs = ()
    """Cut-off criteria of the study's own, beside the 1 % and 5 %."""
    geography: Paragraphs = ()
    """Where the data hold for. By default that is `owner.site`."""
    data_quality: Paragraphs = ()
    """Time, place, technology, precision, completeness and the rest, and why secondary data are used."""
    electricity: Paragraphs = ()
    """Own generation, a direct line or a contract, where the national grid's footprint is not used."""
    biogenic_carbon: Annotated[Quantity, measure("kg")] | None = None
    """The mass of biogenic carbon in the product, for the functional or declared unit."""
    land_use: Paragraphs = ()
    """Whether land use changed, and how that, land use itself and indirect change were treated."""
    aircraft: Annotated[tuple[Word, ...], ONE_OR_MORE] = ()
    """The processes and data sets that are air transport, where their names do not say so."""
    offsets: Paragraphs = ()
    """Offsets that were bought. They are told apart, and never enter the result."""
    uncertainty: Paragraphs = ()
    """In words, beside or in place of a Monte Carlo simulation."""
    tracking: Paragraphs = ()
    """How the footprint has moved since an earlier study."""
    conclusions: Paragraphs = ()
    recommendations: Paragraphs = ()
    references: Paragraphs = ()
