"""How many slips the validation misses, and how many sound changes it questions.

usage: python tests/benchmarks/slips.py [--tries N] [--seed N] [--list] [EXAMPLE ...]

One typed amount at a time is changed in each example. A change by 1,000 is missed if it moves the climate
result by over 10 % and is neither found nor refused. A change by 5 % that raises a finding is a false alarm.
Releases are kept out of it, since the comparison with the last one would find nearly every slip.
"""

import argparse
import random
from collections import Counter
from dataclasses import replace
from pathlib import Path

from epdpress.host.pipeline import calculate, load
from epdpress.host.plugins import Host
from epdpress.inputs.repository import find_studies
from epdpress.inputs.rewrite import following, formulas, rewritten, with_parameters
from epdpress.inputs.targets import PARAMETERS
from epdpress.model.problems import InputError
from epdpress.model.quantity import Quantity
from epdpress.testing.variation import spelt, typed, with_choices_made

PROJECTS = Path(__file__).parents[2] / "projects"
# Those that docs/validation.md gives figures for. Name any other single study as an argument.
EXAMPLES = ["biodegradable-bag", "green-baijiu", "green-pvc", "permeable-brick", "pvc-ethylene"]
EXAMPLES += ["recycled-polyester", "waste-steam"]
# They are calculated apart, and move no result.
ANALYSIS = ("uncertainty", "uncertain_data", "carbon_reduction")


def amounts(inputs):
    found = [((PARAMETERS, name), value) for name, value in inputs.parameters.items()]
    found += typed(inputs, "processes")
    return [
        (route, value)
        for route, value in found
        if isinstance(value, Quantity) and value.value and not set(ANALYSIS) & set(route)
    ]


def changed(inputs, route, value, factor):
    new = Quantity(value.value * factor, value.unit, value.at)
    if route[0] != PARAMETERS:
        return rewritten(inputs, {route: new})
    other = with_parameters(inputs, {route[1]: new})
    return rewritten(other, following(formulas(inputs), other.parameters))


def outcome(inputs, host, before):
    try:
        after = calculate(inputs(), host)
    except InputError:
        return "refused"
    if after.validation.findings:
        return "found"
    return "missed" if abs(after.headline.total.value / before.headline.total.value - 1) > 0.1 else "harmless"


def tries(folder, host, count, chance, factors):
    """Yields what was changed, and the outcome. A count of 0 is every amount by each factor."""
    inputs = with_choices_made(load(folder, host))
    inputs = replace(inputs, folder=folder / "without-releases")
    before = calculate(inputs, host)
    assert not before.validation.findings, f"{folder.name}: {before.validation.findings[0].what}"
    every = [(route, value, factor) for route, value in amounts(inputs) for factor in factors]
    for route, value, factor in chance.sample(every, min(count, len(every))) if count else every:
        what = f"{folder.name} {spelt(inputs, route)} {value} x {factor:g}"
        yield what, outcome(lambda: changed(inputs, route, value, factor), host, before)  # noqa: B023


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("examples", nargs="*")
    parser.add_argument("--tries", type=int, default=100, help="for each example; 0 tries every amount")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=("slips", "sound"))
    parser.add_argument("--list", action="store_true", help="name each miss and false alarm")
    options, host = parser.parse_args(), Host()
    folders = [f for f in find_studies(PROJECTS) if f.name in (options.examples or EXAMPLES)]
    for kind, factors, bad in (("slips", (1000, 0.001), "missed"), ("sound", (1.05, 0.95), "found")):
        counts = Counter()
        for folder in folders if options.only in (None, kind) else ():
            chance = random.Random(f"{options.seed} {folder.name}")
            own = Counter()
            for what, result in tries(folder, host, options.tries, chance, factors):
                own[result] += 1
                if options.list and result == bad:
                    print(f"  {result}: {what}", flush=True)
            print(f"{kind:6}{folder.name:22}{dict(sorted(own.items()))}", flush=True)
            counts += own
        if counts:
            share = 100 * counts[bad] / counts.total()
            print(f"{kind:6}{counts[bad]} of {counts.total()} {bad}: {share:.1f} %", dict(counts))


if __name__ == "__main__":
    main()
