"""Whether leaving something out can help a study."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from epdpress.host.pipeline import model_of
from epdpress.inputs.rewrite import GONE, rewritten, value_at
from epdpress.inputs.targets import Route
from epdpress.model.problems import InputError
from epdpress.model.quantity import Quantity
from epdpress.model.standard import Inputs
from epdpress.rules.assessment import Assessment
from epdpress.testing.traceability import untraced
from epdpress.testing.trial import Trial, check, crashed
from epdpress.testing.variation import spelt, typed, with_choices_made

# Each round is a calculation. A schema with more keys has several left out at once, this far apart.
_ROUNDS = 20


@check
def missing_data_never_passes(trial: Trial) -> Iterator[str]:
    """Each of the standard's keys is left out in turn. That may be an error, but must not improve a check."""
    tried: set[Route] = set()
    # The examples first, since they have the most to lose.
    for label in reversed(trial.folders):
        inputs, routes = with_choices_made(trial.load(label)), []
        for route, _ in typed(inputs):
            # One entry of a list stands for the others.
            kind = tuple(step for step in route if isinstance(step, str))
            if isinstance(route[-1], str) and kind not in tried:
                tried.add(kind)
                routes += [route] if _optional(trial, inputs, route) else []
        if routes:
            study = _Study(trial, inputs, trial.calculate(inputs))
            yield from (f"{label}, {fault}" for group in _groups(routes) for fault in study.faults(group))


def _optional(trial: Trial, inputs: Inputs, route: Route) -> bool:
    """Most refusals come before the solve, and would each spoil a round."""
    try:
        model_of(rewritten(inputs, {route: GONE}), trial.host)
    except InputError as error:
        return crashed(error)
    return True


def _groups(routes: list[Route]) -> list[list[Route]]:
    """A large section goes alone, since without it there is nothing to learn of its parts."""
    large = [top for top in routes if sum(route[: len(top)] == top for route in routes) > _ROUNDS]
    small = [route for route in routes if route not in large]
    return [*([top] for top in large), *(small[n::_ROUNDS] for n in range(min(_ROUNDS, len(small))))]


@dataclass(frozen=True)
class _Study:
    trial: Trial
    inputs: Inputs
    before: Assessment

    def faults(self, routes: list[Route]) -> list[str]:
        """Where there are any, or the study is refused, the keys are halved to find the one to blame."""
        try:
            found, refused = list(self._gains(routes)), False
        except InputError as error:
            found, refused = [error.problems[0].what.en] if crashed(error) else [], True
        half = len(routes) // 2
        closer = (
            self.faults(routes[:half]) + self.faults(routes[half:]) if half and (found or refused) else []
        )
        keys = " and ".join(spelt(self.inputs, route) for route in routes)
        return closer or [f"without {keys}: {fault}" for fault in found]

    def _with(self, values: Mapping[Route, object]) -> Assessment:
        return self.trial.calculate(rewritten(self.inputs, values))

    def _gains(self, routes: list[Route]) -> Iterator[str]:
        after = self._with(dict.fromkeys(routes, GONE))
        self.trial.documents(after)
        yield from sorted(set(untraced(after)) - set(untraced(self.before)))
        values = {route: value_at(self.inputs, route) for route in routes}
        amounts = [route for route, value in values.items() if isinstance(value, Quantity)]
        passes = {one.id: one.value for one in after.checks if one.status == "pass"}
        for old in (one for one in self.before.checks if one.id in passes):
            if old.status in ("fail", "missing"):
                yield f"{old.id} goes from {old.status} to pass"
            elif amounts and old.value and old.value.value and (new := passes[old.id]) and not new.value:
                if amounts == routes:
                    yield f"{old.id} passes on a value of 0; give None for what is not known"
                else:
                    # Without a list of rows a sum may rightly be 0, so the amounts are tried alone.
                    yield from self._gains(amounts)
        if denials := {route: "no" for route, value in values.items() if value is True}:
            for one in self._with(denials).checks:
                if one.status == "fail" and one.id in passes:
                    yield f"{one.id} passes, though it fails on no; an answer left out is not a yes"
