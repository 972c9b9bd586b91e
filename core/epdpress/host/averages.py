"""One assessment for several members of a range: their average, or the one that stands for all."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from epdpress.engine.averaging import MIX, Averaged, MemberSystem, averaged
from epdpress.host import layers, pipeline
from epdpress.host.mean_figures import corrected, mean_figures
from epdpress.host.plugins import Host
from epdpress.inputs.blending import check_one_unit
from epdpress.model.averaging import Averaging, MemberResult
from epdpress.model.findings import Validation
from epdpress.model.problems import InputError, Problems, refusal
from epdpress.model.results import Results
from epdpress.model.standard import Blend, Inputs, Member
from epdpress.model.text import Text
from epdpress.rules.assessment import Assessment, Model
from epdpress.rules.checks import Check, evidenced, judged
from epdpress.rules.range_assessment import RangeAssessment

_GRAVITY = {"not-applicable": 0, "pass": 1, "review": 2, "missing": 3, "fail": 4}
_MOST_NAMED = 5


def side_by_side(inputs: Inputs, host: Host) -> Model:
    """Every member's processes under a mix. It needs no solve, so draws and scenarios pass through it."""
    assert inputs.blend
    models = [layers.model_of(member.inputs, host) for member in inputs.blend.members]
    systems = [_system(member, model) for member, model in zip(inputs.blend.members, models, strict=True)]
    made = averaged(systems, inputs.blend.wording, _product(inputs, systems))
    own = tuple(process.id for process in inputs.study.processes)
    return replace(models[0], processes=made.processes, replaces=own, functional_unit=made.unit, figures=())


def average(inputs: Inputs, members: Sequence[Assessment], host: Host) -> Assessment:
    """`members` are those of its blend, calculated and validated."""
    blend = inputs.blend
    assert blend
    _check_alike(blend.members, members)
    results = (
        MemberResult(key=member.key, weight=member.weight, share=member.share, impacts=found.results.impacts)
        for member, found in zip(blend.members, members, strict=True)
    )
    facts = Averaging(
        basis=blend.basis, key=blend.key, weight=blend.weight, members=tuple(results), reason=blend.reason
    )
    facts = _with_sites(facts, members)
    validation = _all_findings(members)
    if blend.basis == "weighted-average":
        own = _weighted(replace(inputs, averaging=facts), blend, members, host)
    else:
        chosen = _chosen(blend, members)
        own, facts = _standing_for(inputs, members[chosen]), replace(facts, chosen=blend.members[chosen].key)
        own = replace(own, checks=(*own.checks, *_for_the_range(members[chosen], facts, host)))
    # The members have told of any judgement that is at fault.
    open_ = {check.id for check in own.checks if check.status == "review" and not check.judgement}
    settled = judged(own.checks, [j for j in inputs.study.judgements if j.check in open_], Problems())
    checks = tuple(_gravest(evidenced(settled, inputs.files), blend.members, members))
    return replace(own, checks=checks, validation=validation, warnings=(), averaging=facts)


def _with_sites(facts: Averaging, members: Sequence[Assessment]) -> Averaging:
    """They are the key's second column, or its only one if the members are one product at several sites."""
    sites = [member.study.owner.site for member in members]
    products = {(member.product, member.study.product.model) for member in members}
    column = 1 if len(facts.key) > 1 else 0 if len(products) == 1 < len(set(sites)) else None
    if column is None:
        return facts
    pairs = dict.fromkeys((m.key[column], site) for m, site in zip(facts.members, sites, strict=True))
    names = {cell: site for cell, site in pairs if site}
    return replace(facts, site_column=column, sites=names if len(set(names.values())) == len(pairs) else {})


def as_one(found: RangeAssessment) -> Assessment:
    """For `check`: each requirement once with its gravest status, and the findings of all members."""
    members, base = list(found.members.values()), found.average or found.first
    checks = _gravest(found.average.checks if found.average else (), found.inputs.members, members)
    study = base.study.model_copy(update={"title": found.inputs.title})
    return replace(
        base,
        inputs=replace(base.inputs, study=study),
        checks=tuple(checks),
        validation=_all_findings(members),
        warnings=found.warnings,
    )


def _check_alike(shares: Sequence[Member], members: Sequence[Assessment]) -> None:
    check_one_unit([member.results.functional_unit.amount for member in members])
    declared = {
        member.label: {*found.results.impacts, *(s.id for s in found.results.all_stages if s.declared)}
        for member, found in zip(shares, members, strict=True)
    }
    for name in sorted(set.union(*declared.values()) - set.intersection(*declared.values())):
        one, other = (next(x for x, own in declared.items() if (name in own) == has) for has in (True, False))
        raise refusal(
            members[0].inputs.at(),
            Text(
                "{one} 声明了 {name}，而 {other} 没有，不能合为一份结果",
                "{one} declares {name} but {other} does not, so they cannot make one result",
            ),
            Text(
                "请使各成员都声明该项，或为其分别出具报告", "have all declare it, or give each its own report"
            ),
            one=one,
            other=other,
            name=name,
        )


def _system(member: Member, model: Model, results: Results | None = None) -> MemberSystem:
    _, processes, unit, _ = pipeline.joined(member.inputs, model)
    return MemberSystem(member.key, member.share, processes, unit, results)


def _product(inputs: Inputs, systems: Sequence[MemberSystem]) -> Text:
    assert inputs.blend
    names, typed = [system.unit.product for system in systems], inputs.study.functional_unit
    first = inputs.blend.members[0].inputs.study.functional_unit
    # The study's own may have been given a name for the whole range.
    return (
        typed.product
        if typed and first and first.product == names[0]
        else inputs.blend.wording.for_all(names)
    )


def _weighted(loaded: Inputs, blend: Blend, members: Sequence[Assessment], host: Host) -> Assessment:
    models = [found.model or layers.model_of(found.inputs, host) for found in members]
    systems = [
        _system(*three) for three in zip(blend.members, models, (m.results for m in members), strict=True)
    ]
    built = {process.id for model in models for process in model.processes}
    figures = tuple(mean_figures(blend.members, (model.figures for model in models)))
    # A stage is a stated zero only if it is one for every member.
    zero = set.intersection(*({stage.id for stage in model.stages if stage.zero} for model in models))
    stages = tuple(s if s.id in zero else s.model_copy(update={"zero": None}) for s in models[0].stages)

    def solved(made: Averaged) -> tuple[Inputs, Model, Results]:
        typed = tuple(p for p in made.processes if p.id == MIX or made.typed_as[p.id] not in built)
        study = loaded.study.model_copy(update={"processes": typed})
        model = replace(
            models[0],
            processes=tuple(p for p in made.processes if p.id != MIX and made.typed_as[p.id] in built),
            replaces=(),
            functional_unit=made.unit,
            stages=stages,
            figures=figures,
        )
        inputs = replace(loaded, study=study, methods=model.methods or loaded.methods)
        return inputs, model, pipeline.solve_model(inputs, model)

    # Merged rows give the right total always, but a process that serves two stages may shift them.
    for merge in (True, False):
        inputs, model, results = solved(
            averaged(systems, blend.wording, _product(loaded, systems), True, merge)
        )
        if _is_mean(results, blend.members, members):
            own, checks, _ = layers.assess(inputs, model, results, host)
            worked_out = {name: own[name] for name in own.keys() - {figure.id for figure in figures}}
            if means := corrected(worked_out, blend.members, [member.figures for member in members]):
                known = replace(model, figures=tuple((own | means).values()))
                own, checks, _ = layers.assess(inputs, known, results, host, settled=True)
            return Assessment(
                inputs=inputs, loaded=loaded, results=results, figures=own, checks=checks, model=model
            )
    raise _no_mean(loaded)


def _no_mean(inputs: Inputs) -> InputError:
    return refusal(
        inputs.at(),
        Text(
            "各成员合并后的结果不等于其加权平均值",
            "the members' processes together do not give their weighted average",
        ),
        Text(
            "请为每个成员分别出具报告，并告知开发者", "give each member its own report, and tell us of this"
        ),
    )


def _is_mean(results: Results, shares: Sequence[Member], members: Sequence[Assessment]) -> bool:
    for name, impact in results.impacts.items():
        every = [{"": m.results.impacts[name].total, **m.results.impacts[name].all_stages} for m in members]
        gross = sum(
            abs(part.value) * m.share
            for m, parts in zip(shares, every, strict=True)
            for part in parts.values()
        )
        for stage, result in {"": impact.total, **impact.all_stages}.items():
            mean = sum(
                m.share * parts[stage].value for m, parts in zip(shares, every, strict=True) if stage in parts
            )
            if abs(result.value - mean) > 1e-9 * gross:
                return False
    return True


def _chosen(blend: Blend, members: Sequence[Assessment]) -> int:
    if blend.named:
        return [member.key for member in blend.members].index(blend.named)
    values = [member.headline.total.value for member in members]
    if blend.basis == "worst-case":
        return values.index(max(values))
    mean = sum(member.share * value for member, value in zip(blend.members, values, strict=True))
    return min(range(len(values)), key=lambda n: abs(values[n] - mean))


def _standing_for(inputs: Inputs, member: Assessment) -> Assessment:
    """The member's results, under the title and the description of the whole range."""
    words = {key: getattr(inputs.study, key) for key in ("title", "owner", "product", "report")}
    own = replace(member.inputs, study=member.study.model_copy(update=words), files=inputs.files)
    return replace(member, inputs=own)


def _for_the_range(member: Assessment, facts: Averaging, host: Host) -> list[Check]:
    """The requirements that it has only because it stands for others."""
    model, known = layers.model_of(member.loaded or member.inputs, host), {c.id for c in member.checks}
    _, checks, _ = layers.assess(replace(member.inputs, averaging=facts), model, member.results, host)
    return [check for check in checks if check.id not in known]


def _all_findings(members: Sequence[Assessment]) -> Validation:
    applied = {rule.id: rule for member in members for rule in member.validation.applied}
    findings = {(f.id, f.at, f.figures): f for member in members for f in member.validation.findings}
    return Validation(tuple(applied.values()), tuple(findings.values()))


def _gravest(
    own: Sequence[Check], shares: Sequence[Member], members: Sequence[Assessment]
) -> Iterator[Check]:
    """An average meets a requirement only if each of its members does."""
    theirs: dict[str, list[tuple[Member, Check]]] = {}
    for member, found in zip(shares, members, strict=True):
        for check in found.checks:
            theirs.setdefault(check.id, []).append((member, check))
    ours: Mapping[str, Check] = {check.id: check for check in own}
    for name in dict.fromkeys((*theirs, *ours)):
        pairs, mine = theirs.get(name, []), ours.get(name)
        worst = max((check for _, check in pairs), key=lambda check: _GRAVITY[check.status], default=mine)
        assert worst
        if mine and _GRAVITY[mine.status] >= _GRAVITY[worst.status]:
            yield mine
        elif len(labels := [m.label for m, check in pairs if check.status == worst.status]) == len(members):
            yield worst if mine is None or _GRAVITY[worst.status] > 1 else _without_figures(worst, pairs)
        elif _GRAVITY[worst.status] <= 1:
            yield _without_figures(worst, pairs)
        else:
            named = Text.join([*labels[:_MOST_NAMED], *["…"] * (len(labels) > _MOST_NAMED)])
            said = Text("涉及其中 {n} 项：{named}。", "This concerns {n} of the products and sites: {named}.")
            detail = Text.join(filter(None, (said.format(n=len(labels), named=named), worst.detail)), " ")
            yield replace(worst, detail=detail)


def _without_figures(check: Check, pairs: Sequence[tuple[Member, Check]]) -> Check:
    """One member's value would be taken for the average's."""
    if all((other.value, other.detail) == (check.value, check.detail) for _, other in pairs):
        return check
    return replace(
        check,
        value=None,
        value_text=None,
        detail=Text("各产品和生产场所均满足。", "Each product and site meets it."),
    )
