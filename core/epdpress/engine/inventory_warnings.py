"""Warnings about an inventory: unused processes, sums counted beside their parts, negative water use."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from epdpress.engine.supply import Supply
from epdpress.model.problems import Problem, Problems
from epdpress.model.process import Process
from epdpress.model.results import Impact, RowResult
from epdpress.model.text import Text

# A measured sum, and the substances that are part of it.
_SUMS = {
    "nitrogen-total": (
        "ammonia-nitrogen",
        "nitrate-nitrogen",
        "nitrite-nitrogen",
        "ammonium",
        "nitrate",
        "nitrite",
    ),
    "phosphorus-total": ("phosphate",),
    "particulate-matter": ("pm10", "pm2-5"),
    "pm10": ("pm2-5",),
    "chromium-total": ("chromium-iii", "chromium-vi"),
}
_WATER_USE = ("wdp", "wcp", "fw")


def _unused(processes: Sequence[Process], supply: Supply, included: Collection[str]) -> Iterator[Process]:
    """An included file serves other studies too, and a row may be carried by other products alone."""
    lines, shared = supply.system.lines, {p.id for p in processes if (at := p.at()) and at.file in included}
    others = (x.provider[0] for x in supply.lines if x.provider and x.demand and len(x.split.shares) > 1)
    used = [*shared, *others]
    seen = {*used, *supply.processes}
    for name in used:
        more = {line.provider[0] for line in lines[name] if line.provider} - seen
        seen |= more
        used += more
    return (process for process in processes if process.id not in seen and process.at())


def _bare_products(supply: Supply, found: Problems) -> None:
    for name, k in supply.activities:
        lines, process = supply.system.lines[name], supply.system.datasets[name].process
        if lines and not any(k in line.split.weights for line in lines):
            found.add(
                process.functions[k].position,
                Text(
                    "“{id}”的各行均不由“{name}”承担，其环境负荷为零",
                    "no row of '{id}' is shared with '{name}', so it has no burden",
                ),
                Text("请核对它的标签和各行的 among", "check its tags, and each row's among"),
                id=name,
                name=process.functions[k].name,
            )


def _namesakes(supply: Supply, found: Problems) -> None:
    """Processes without a name that a Chinese report would call after the same product."""
    first: dict[str, Process] = {}
    for dataset in (supply.system.datasets[name] for name in supply.processes):
        process = dataset.process
        if process.at() and not (process.name or dataset.library):
            other = first.setdefault(process.title.zh, process)
            if other is not process:
                found.add(
                    process.at(),
                    Text(
                        "有两个过程都没有名称，在中文报告中均称为“{title}”",
                        "Two processes have no name, so a Chinese report calls both {title}",
                    ),
                    Text("请为“{id}”添加 name", "give '{id}' a name"),
                    title=process.title.zh,
                    id=process.id,
                )


def inventory_warnings(
    processes: Sequence[Process],
    supply: Supply,
    rows: Sequence[RowResult],
    impacts: Mapping[str, Impact],
    included: Collection[str] = (),
) -> list[Problem]:
    found = Problems()
    for process in _unused(processes, supply, included):
        found.add(
            process.at(),
            Text(
                "功能单位未用到过程“{id}”，它不计入结果",
                "Nothing draws on '{id}', so it is not in the results",
            ),
            Text("请在某一行引用它，或将其删除", "name it in a row, or remove it"),
            id=process.id,
        )
    _bare_products(supply, found)
    _namesakes(supply, found)
    emitted = {
        (row.process, row.flow.compartment.partition("/")[0], row.flow.substance.id): (
            row,
            row.flow.substance.name,
        )
        for row in rows
        if row.flow and row.kind == "emission" and row.amount.value
    }
    for (owner, medium, substance), (row, name) in emitted.items():
        for part, part_name in filter(
            None, (emitted.get((owner, medium, id)) for id in _SUMS.get(substance, ()))
        ):
            # It matters only where one indicator counts both.
            if any(slope and part.sensitivities[key] for key, slope in row.sensitivities.items()):
                found.add(
                    part.at,
                    Text(
                        "“{part}”是“{whole}”的一部分，同时列出会重复计算",
                        "'{part}' is part of '{whole}', so it counts twice",
                    ),
                    Text("请只保留其一，或从总量中扣除", "keep one of them, or take it out of the sum"),
                    part=part_name,
                    whole=name,
                )
    returned = next(
        (row for (_, medium, id), (row, _) in emitted.items() if (medium, id) == ("water", "water")), None
    )
    if returned and any(i.indicator.key in _WATER_USE and i.total.value < 0 for i in impacts.values()):
        found.add(
            returned.at,
            Text(
                "排水多于取水，水资源消耗为负值",
                "More water is returned than withdrawn, so water use is negative",
            ),
            Text("请在 resources 下补上取水量", "add the withdrawal under resources"),
        )
    return found.found
