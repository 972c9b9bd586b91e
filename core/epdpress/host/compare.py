"""One study beside an earlier state of it."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from epdpress.host import layers
from epdpress.host.licensing import as_frozen
from epdpress.host.pipeline import calculate, load, solve_model
from epdpress.host.plugins import Host
from epdpress.inputs.target_words import key_words
from epdpress.model.problems import Problem
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Inputs
from epdpress.model.text import Text
from epdpress.publish.diff import outcome
from epdpress.publish.diff.attribution import Totals, attribute
from epdpress.publish.diff.inputs import State, compare_inputs
from epdpress.publish.diff.outcome import Outcome
from epdpress.publish.diff.pairing import content
from epdpress.publish.diff.result import RequiredUpdate, StudyDiff
from epdpress.report import labels
from epdpress.report.results_json import results_data
from epdpress.rules.assessment import Assessment
from epdpress.rules.licensing import rests_on_licensed_data
from epdpress.rules.updates import Change, Comparison, Move


@dataclass(frozen=True)
class Base:
    """`stated` is empty if nothing is known of its results, and `state` is None if it does not load."""

    stated: Outcome
    state: State | None = None
    problems: tuple[Problem, ...] = ()
    release: str | None = None
    # A release as calculated today, with the dates that it was issued with.
    today: Outcome | None = None


def state_of(folder: Path, host: Host) -> State:
    inputs = load(folder, host)
    return State(inputs, calculate(inputs, host))


def released_base(stated: Outcome, state: State, issued: Assessment, version: str, host: Host) -> Base:
    """`stated` is what the release froze, and `issued` its inputs as calculated today, with its dates."""
    today = results_data(issued)
    if stated.get("digits"):
        # Rounding is no change: while its inputs give the frozen digits, they give the rest too.
        again = results_data(as_frozen(issued, stated, host))
        if any(move.moved for move in outcome.moves(stated, again, []).values()):
            today = again
        else:
            stated = {**stated, "impacts": today["impacts"], "digits": None}
    return Base(stated, state, release=version, today=today)


def _is_open(state: State) -> bool:
    """A row's effect over its amount would be a licensed data set's own figure."""
    return state.inputs.study.disclosure == "open" and not rests_on_licensed_data(state.assessment.results)


def _methods(known: Sequence[Assessment]) -> dict[str, Text]:
    return {i.id: method.name for side in known for method in side.inputs.methods for i in method.indicators}


def _moves(before: Outcome, after: Outcome, known: list[Assessment]) -> dict[str, Move]:
    """Where two indicators share a name, each has its method's too."""
    moves, methods = outcome.moves(before, after, known), _methods(known)
    counts = Counter(move.name for name, move in moves.items() if name in methods)
    return {
        name: replace(move, name=move.name + " · " + methods[name])
        if name in methods and counts[move.name] > 1
        else move
        for name, move in moves.items()
    }


def alone(name: str, after: State) -> StudyDiff:
    assessment = after.assessment
    return StudyDiff(
        name=name,
        standing="added",
        words=key_words(after.inputs),
        open=_is_open(after),
        illustrative=assessment.illustrative,
        per=(None, labels.functional_unit(assessment)),
        verdict=(None, assessment.verdict),
        licensed=rests_on_licensed_data(assessment.results),
        moves=_moves({}, results_data(assessment), [assessment]),
        methods=_methods([assessment]),
        main=tuple(dict.fromkeys([assessment.headline.indicator.id, *assessment.main_indicators])),
    )


def compare(
    name: str,
    base: Base,
    after: State,
    host: Host,
    *,
    explain: bool = True,
    known_changes: tuple[Change, ...] | None = None,
) -> StudyDiff:
    """`known_changes` are for an average, whose own inputs nobody typed."""
    before = base.state
    found = replace(alone(name, after), release=base.release, problems=base.problems)
    found = replace(found, open=found.open and bool(before and _is_open(before)))
    if not base.stated:
        return replace(found, standing="base-broken")
    known = [side.assessment for side in (before, after) if side]
    now = results_data(as_frozen(after.assessment, base.stated, host))
    moves = _moves(base.stated, now, known)
    # Of a release that no longer loads, only its frozen results can tell.
    withheld = base.stated.get("digits") or (not before and base.stated.get("libraries"))
    licensed = bool(withheld) or any(rests_on_licensed_data(side.results) for side in known)
    found = replace(found, licensed=licensed, methods=_methods(known))
    status_changes = list(outcome.status_changes(base.stated, now, known))
    found = replace(found, moves=moves, per=_per(base.stated, after))
    found = replace(found, verdict=(base.stated["verdict"], now["verdict"]))
    if before:
        changes, inputs = compare_inputs(before, after) if known_changes is None else (known_changes, None)
        again = results_data(before.assessment)
        if base.today:
            # Dates given to `release` settle some requirements. That a draft lacks them is no change.
            by_dates = list(outcome.status_changes(base.today, again, known))
            status_changes = [change for change in status_changes if change not in by_dates]
            moved = any(move.moved for move in outcome.moves(base.stated, base.today, known).values())
            found = replace(
                found, drifted=moved or any(outcome.status_changes(base.stated, base.today, known))
            )
        found = replace(found, changes=changes)
        if explain and inputs:
            first = {key: impact["total"] for key, impact in again["impacts"].items()}
            causes = attribute(moves, first, changes, lambda made: _totals(lambda: inputs(made), host))
            found = replace(found, causes=causes)
    shifted = any(m.moved for move in moves.values() for m in (move, *move.stages.values()))
    if not (found.changes or status_changes or shifted or found.problems):
        return replace(found, standing="unchanged")
    comparison = Comparison(
        before=before.assessment if before else None,
        after=after.assessment,
        moves=moves,
        changes=found.changes,
        drifted=found.drifted,
    )
    return replace(
        found,
        standing="changed",
        status_changes=tuple(status_changes),
        updates=tuple(map(RequiredUpdate, layers.updates(comparison, host))),
    )


def _per(before: Outcome, after: State) -> tuple[Text, Text]:
    """The same words twice if it is the same amount, in whatever unit, of the same product."""
    was, unit = before["functional_unit"], after.assessment.results.functional_unit
    amount, product = Quantity(was["amount"], was["unit"]), Text(**was["product"])
    present = labels.functional_unit(after.assessment)
    if content(amount) == content(unit.amount) and (
        product.zh == unit.product.zh or product.en == unit.product.en
    ):
        return present, present
    return Text("{n} {product}", "{n} of {product}").format(n=amount, product=product), present


def _totals(mixture: Callable[[], Inputs], host: Host) -> Totals | None:
    """A mixture of two states has passed no validation, so it may fail in any way."""
    try:
        inputs = mixture()
        model = layers.model_of(inputs, host)
        impacts = solve_model(inputs, model).impacts
    except (ValueError, ArithmeticError, LookupError):
        return None
    return {name: impact.total.value for name, impact in impacts.items()}
