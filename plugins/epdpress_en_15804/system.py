"""The modules as processes: the study's production, and what the scenarios of `epd:` add to it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from epdpress import api
from epdpress.api import Input, Process, Product, Quantity, Scope
from epdpress_en_15804 import method
from epdpress_en_15804.data import EN, say
from epdpress_en_15804.schema import Declaration, Module
from epdpress_en_15804.streams import Stream

ROOT, _ONE, _DRAWN = "epd-declared-unit", Quantity(1, "item"), partial(Input, quality="calculated")
_LISTS: dict[str, Any] = dict(inputs=Input, emissions=api.Emission, resources=api.Resource, wastes=api.Waste)


def _source(record: api.Sourced) -> dict[str, Any]:
    return {key: getattr(record, key) for key in api.Sourced.model_fields}


class _System:
    def __init__(self, inputs: api.Inputs) -> None:
        self.scope, self.epd = EN.scope(inputs), inputs.own(Declaration)
        # By module, or D1 to D4, then by list.
        self.rows: dict[str, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))
        self.treatments: list[Process] = []

    def add(self, module: str, kind: str, key: str, scope: Scope, at: Any = None, **row: Any) -> None:
        """A row whose amount is a figure, if the study has that figure. It may be negative."""
        if (figure := scope.figure(key)) and figure.value:
            amount = replace(figure.quantity, at=at or figure.quantity.at)
            row = {"name": figure.title, "amount": amount, "quality": "calculated", **row}
            self.rows[module][kind].append(_LISTS.get(kind, api.Tally).model_construct(**row))

    def feedstock(self, module: str, of: str, scope: Scope) -> None:
        for energy in (scope.where(energy="per"), scope.where(energy="penr")):
            for use in "me":
                self.add(module, "tallies", f"{{energy}}{use}/{of}", energy, flow=energy("energy") + use)

    def entering(self, module: str, scope: Scope) -> None:
        self.add(module, "resources", "uptake/{kind}", scope, flow=method.HELD)
        self.add(module, "tallies", "sm/{kind}", scope, flow="sm")
        self.feedstock(module, "{kind}", scope)

    def leaving(self, stream: Stream, scope: Scope) -> None:
        route, module, to = stream.route, scope("stream-module"), stream.route.to
        if to is None:
            to, name = f"epd-{stream.id}", say("treatment", name=stream.name)
            own = _source(route) | {"inputs": route.per_tonne, "burden_free": route.burden_free}
            tonne = Product(name=stream.name, amount=Quantity(1, "t"))
            self.treatments.append(Process(id=to, name=name, treats=(tonne,), **own))
        carried = "A5" if stream.packaging else "C2"
        legs = tuple(leg.model_copy(update={"stage": leg.stage or carried}) for leg in route.transport)
        waste = {"name": stream.name, "to": to, "fate": scope("waste-fate"), "hazardous": route.hazardous}
        self.add(module, "wastes", "mass/{stream.id}", scope, route.at("to"), transport=legs, **waste)
        self.add(module, "emissions", "release/{stream.id}", scope, flow=method.HELD, to="air")
        self.feedstock(module, "{stream.id}", scope)
        # What is replaced is a negative input, so that module D does not count it as exported again.
        for carrier, tally in (("heat", "ete"), ("electricity", "ee")):
            inner = scope.where(carrier=carrier)
            self.add(module, "tallies", "exported-{carrier}/{stream.id}", inner, flow=tally)
            self.beyond("replaced-{carrier}/{stream.id}", inner, self.epd, f"replaced_{carrier}")
        heating = (found := scope.figure("heating-value/{stream.id}")) and found.quantity
        self.beyond("net-flow/{stream.id}", scope, route, "processing", heating_value=heating)
        self.beyond("replaced/{stream.id}", scope, route, "replaces", heating_value=heating)

    def beyond(self, figure: str, scope: Scope, record: api.Record, key: str, **row: Any) -> None:
        if provider := getattr(record, key):
            self.add(scope("d-part"), "inputs", figure, scope, record.at(key), from_=provider, **row)

    def scenario(self, name: str, module: Module) -> None:
        for kind in _LISTS:
            self.rows[name][kind] += getattr(module, kind)
        for number, leg in enumerate(module.transport, 1):
            scope = self.scope.where(module=name, leg=leg, number=number)
            own = _source(leg) | {"from_": leg.by, "stage": leg.stage}
            self.add(name, "inputs", "freight/{module}/{number}", scope, leg.at("by"), **own)

    def processes(self, unit: api.FunctionalUnit) -> Iterator[Process]:
        def whole(part: str) -> Input:
            stage = "D" if part[0] == "D" else part
            return _DRAWN(name=say("part", id=part), amount=_ONE, from_=f"epd-{part}", stage=stage)

        made = _DRAWN(name=unit.product, amount=unit.amount, from_=self.scope("maker"))
        if (lost := self.scope.figure("wastage")) and lost.value:
            # What is lost on site was made, delivered and disposed of like the rest.
            alike = (p for p in ("A1", "A3", "A4", "C2", "C3", "C4") if any(self.rows[p].values()))
            for row in (made, *map(whole, alike)):
                amount = replace(row.amount, value=lost.quantity.base * row.amount.value, figure=lost.id)
                update = {"name": say("lost", name=row.name), "amount": amount, "stage": None, "rollup": True}
                self.rows["A5"]["inputs"].append(row.model_copy(update=update))
        drawn = {part: whole(part) for part in sorted(self.rows) if any(self.rows[part].values())}
        for part, row in drawn.items():
            own = {**_source(self.epd.modules.get(part, Module())), **self.rows[part], "coverage": ("all",)}
            products = (Product(name=row.name, amount=_ONE),)
            yield Process(id=f"epd-{part}", name=row.name, stage=row.stage, products=products, **own)
        products, rows = (Product(name=unit.product, amount=unit.amount),), (made, *drawn.values())
        yield Process(id=ROOT, name=say("life-cycle"), stage="A3", products=products, inputs=rows)

    def stages(self, processes: tuple[Process, ...]) -> Iterator[api.Stage]:
        """A module is declared if it has data, or a reason to be zero."""
        rows = [row for process in processes for row in process.burdens()]
        legs = [leg for row in rows for leg in getattr(row, "transport", ())]
        used = {process.stage for process in processes} | {row.stage for row in (*rows, *legs)}
        for stage in EN.rules.stages:
            zero = self.scope.where(module=stage.id, used=stage.id in used)("zero-because")
            if zero and stage.id in used:
                raise api.refusal(self.epd.modules[stage.id].at(), *EN.complaint("not-zero", id=stage.id))
            declared = bool(zero or stage.id in used or stage.sum_of)
            parts = not (stage.sum_of and self.epd.merge_production)
            yield stage.model_copy(update={"declared": declared, "zero": zero, "show_parts": parts})


def model(inputs: api.Inputs, unit: api.FunctionalUnit) -> api.Model:
    EN.audit(inputs)
    scope = (system := _System(inputs)).scope
    system.entering(scope("entered-in"), scope.where(kind="product"))
    system.entering("A3", scope.where(kind="packaging"))
    system.add(scope("unpacked-in"), "emissions", "packaging-release", scope, flow=method.HELD, to="air")
    for stream in scope("leaving"):
        scope.figure("r1/{stream.id}", stream=stream)
        system.leaving(stream, scope.where(stream=stream))
    for name, module in system.epd.modules.items():
        system.scenario(name, module)
    processes = (*system.processes(unit), *system.treatments)
    return api.Model(
        processes=processes,
        functional_unit=unit.model_copy(update={"from_": ROOT}),
        stages=tuple(system.stages((*processes, *inputs.study.processes))),
        methods=tuple(method.adapted() if m.id == method.METHOD else m for m in inputs.methods),
        figures=tuple(scope.figures.values()),
        declared_unit=not system.epd.functional,
    )
