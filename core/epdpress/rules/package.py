"""A plugin's YAML files: the standard, its requirements, its formulas and its messages."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any, ClassVar, Generic, TypeVar, cast

from epdpress.inputs.validate import read_record
from epdpress.model.fields import ONE_OR_MORE, Flag, Number, Record, Word, Words
from epdpress.model.problems import Position, Problem, Problems, refusal, unknown
from epdpress.model.results import Results
from epdpress.model.standard import Inputs, Standard
from epdpress.model.text import Text
from epdpress.rules import kinds
from epdpress.rules.checks import Check, Requirement
from epdpress.rules.figures import Figure, Given
from epdpress.rules.formulas import Constant, Formula, Formulas
from epdpress.rules.functions import FUNCTIONS, name_of
from epdpress.rules.routes import Route, mistake
from epdpress.rules.rulebook import Messages, Rulebook
from epdpress.rules.scope import Scope

R = TypeVar("R", bound=Rulebook)
F = TypeVar("F", bound=Record)
_Ids = Annotated[tuple[Word, ...], ONE_OR_MORE]


class _Standard(Record):
    """standard.yaml. Each key is the field of `Standard` of that name."""

    id: Word
    name: Words
    designation: Word = ""
    key: Word = ""
    draft: Flag = False
    not_declared: Word = ""
    methods: _Ids = ()
    main_indicators: _Ids = ()
    library: Word | None = None
    validity_years: Number | None = None
    extends: Word = ""
    add_on: Flag = False
    averages: Flag = False
    overrides: _Ids = ()


class Package(Generic[R]):
    """The YAML files in a plugin's folder, each read when it is first needed. Any of them may be absent."""

    # What routes may name, whatever the plugin.
    shared: ClassVar[Mapping[str, Any]] = FUNCTIONS

    def __init__(
        self,
        package: str | Path,
        rules: type[R] = Rulebook,  # type: ignore[assignment]
        *,
        kit: "Package[Any] | None" = None,
        names: Mapping[str, Any] | None = None,
    ) -> None:
        self._module = package if isinstance(package, str) else ""
        if module := sys.modules.get(self._module):
            self._module, package = module.__package__ or "", Path(module.__file__ or "").parent
        self.folder, self._schema, self.kit = Path(package), rules, kit
        self.names: dict[str, Any] = {**self.shared, **(kit.names if kit else {}), **(names or {})}

    def _read(self, schema: type[F], name: str) -> F:
        path = self.folder / name
        return read_record(schema, path) if path.is_file() else cast(F, schema.model_construct())

    @cached_property
    def rules(self) -> R:
        """limits.yaml."""
        return self._read(self._schema, "limits.yaml")

    @cached_property
    def _figures(self) -> Formulas:
        return self._read(Formulas, "figures.yaml")

    @cached_property
    def formulas(self) -> Mapping[str, tuple[Formula, ...]]:
        return {**(self.kit.formulas if self.kit else {}), **self._figures.figures}

    @cached_property
    def constants(self) -> Mapping[str, Constant]:
        return {**(self.kit.constants if self.kit else {}), **self._figures.constants}

    def _own_values(self) -> dict[str, Route]:
        return self.rules.values | self._figures.values

    @cached_property
    def values(self) -> Mapping[str, Route]:
        return {**(self.kit.values if self.kit else {}), **self._own_values()}

    @cached_property
    def messages(self) -> Mapping[str, Text]:
        path = self.folder / "messages.yaml"
        return {**(self.kit.messages if self.kit else {}), **(Messages(path).texts if path.is_file() else {})}

    def message(self, key: str, at: Position | None = None) -> Text:
        if key not in self.messages:
            raise mistake(unknown(at, Text("消息", "message"), key, self.messages))
        return self.messages[key]

    def say(self, key: str, /, **values: object) -> Text:
        """A message with its slots filled."""
        return self.message(key).format(**values)

    def complaint(self, key: str, /, **values: object) -> tuple[Text, Text]:
        """What is wrong and its cure, for `refusal`: the messages `key` and `key-cure`."""
        return self.say(key, **values), self.say(f"{key}-cure", **values)

    def title(self, name: str, at: Position | None) -> Text:
        """Of a figure: the message of its id, else the title of the requirement of that id."""
        try:
            return self.messages.get(name) or self.rules[name].title
        except KeyError:
            return self.message(name, at)

    def constant(self, key: str, symbol: str = "") -> Given:
        """Its trail cites the standard, not a line of the plugin."""
        found = self.constants[key]
        name = found.name or self.message(key, found.at())
        return Given(symbol, name, replace(found.value, at=None), found.source)

    def text_of(self, value: Any) -> Text:
        return name_of(value)

    def lookup(self, name: str) -> Any:
        """A function or table that routes may name, or one of the plugin's modules."""
        if name in self.names:
            return self.names[name]
        if name == "rules":
            return self.rules
        if name == "constants":
            return {key: found.value for key, found in self.constants.items()}
        if self._module and (name == "own" or name in self._modules):
            return import_module(self._module if name == "own" else f"{self._module}.{name}")
        return self.kit.lookup(name) if self.kit else None

    @cached_property
    def _modules(self) -> set[str]:
        packages = (path.parent for path in self.folder.glob("*/__init__.py"))
        return {path.stem for path in (*self.folder.glob("*.py"), *packages)}

    def standard(self, schema: type[Record] | None = None, **more: Any) -> Standard:
        """From standard.yaml, with the stages and readings of limits.yaml. `more` sets any other field."""
        typed = read_record(_Standard, self.folder / "standard.yaml")
        given: dict[str, Any] = {key: getattr(typed, key) for key in typed.model_fields_set}
        given |= {"folder": self.folder, "stages": self.rules.stages, "readings": self.rules.readings}
        given |= {"schema": schema} if schema else {}
        given |= {"library": self.folder / typed.library} if typed.library else {}
        given |= {"validity_years": int(typed.validity_years.value)} if typed.validity_years else {}
        given |= {"starter": self.folder / "starter"} if (self.folder / "starter").is_dir() else {}
        return Standard(**(given | more))

    def scope(self, inputs: Inputs, **names: Any) -> Scope:
        """For Python that calculates declared figures. `names` are for routes; `figures` are those known."""
        return Scope(self, inputs, names)

    def audit(self, inputs: Inputs, problems: Problems | None = None, **names: Any) -> None:
        """Raise InputError with `problems` and every refusal that applies. Call it in `epdpress_model`.

        `names` are for routes, such as the `figures` that the model has calculated.
        """
        problems = problems or Problems()
        early = [rule for rule in self.rules.refusals if not (rule.solved or rule.warning)]
        kinds.audit(self.scope(inputs, **names), early, problems, Problems())
        problems.raise_any()

    def check(self, requirement: Requirement, rule: Mapping[str, Any], inputs: Inputs, **names: Any) -> Check:
        """For Python that applies a rule kind itself. `rule` is as limits.yaml would have it."""
        declared = kinds.Rule.model_validate(
            {key: getattr(requirement, key) for key in Requirement.model_fields} | {"rule": rule}
        )
        return next(x for x in kinds.checked(self.scope(inputs, **names), declared) if isinstance(x, Check))

    def _all_declared(self) -> tuple[()]:
        """Without Python to check it, a requirement that has no rule would drop out of the verdict."""
        for requirement in (requirement for requirement in self.rules.requirements if not requirement.rule):
            what = Text("要求“{id}”没有 rule", "the requirement '{id}' has no rule")
            cure = Text(
                "请添加 rule，或通过 own 传入其检查结果", "add one, or pass its check to assess as own"
            )
            raise mistake(refusal(requirement.at(), what, cure, id=requirement.id))
        return ()

    def assess(
        self,
        inputs: Inputs,
        results: Results,
        figures: Iterable[Figure] | Mapping[str, Figure] = (),
        own: Iterable[Figure | Check | Problem] | None = None,
        **names: Any,
    ) -> Iterator[Figure | Check | Problem]:
        """For `epdpress_assess`: the figures of no group, a check for each requirement, and warnings.

        `figures` are known already, such as the model's. `own` is what the plugin's Python found; it is
        passed on, with its checks in the order of limits.yaml.
        """
        known = dict(figures) if isinstance(figures, Mapping) else {figure.id: figure for figure in figures}
        scope = self.scope(inputs, results=results, figures=known, **names)
        problems, warnings = Problems(), Problems()
        kinds.audit(scope, [r for r in self.rules.refusals if r.solved and not r.warning], problems, warnings)
        problems.raise_any()
        found = list(self._all_declared() if own is None else own)
        scope.figures.update({item.id: item for item in found if isinstance(item, Figure)})
        scope.calculate()
        checks = scope.names["checks"] = {item.id: item for item in found if isinstance(item, Check)}
        for rule in self.rules.requirements:
            for item in list(kinds.checked(scope, rule)) if rule.rule else [checks.pop(rule.id, None)]:
                found += [item] if isinstance(item, Problem) and rule.rule else []
                checks |= {item.id: item} if isinstance(item, Check) else {}
        kinds.audit(scope, [rule for rule in self.rules.refusals if rule.warning], problems, warnings)
        problems.raise_any()
        yield from (figure for name, figure in scope.figures.items() if name not in known)
        yield from checks.values()
        yield from (*(item for item in found if isinstance(item, Problem)), *warnings.found)
