"""Finding the plugins that a study needs, and calling them."""

import sys
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, partial
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from epdpress.host import api_version
from epdpress.host.loading import Loaded
from epdpress.host.loading import failure as failure
from epdpress.model.layers import stacked
from epdpress.model.problems import InputError, Position, Problem, refusal, unknown
from epdpress.model.settings import Settings
from epdpress.model.standard import Standard
from epdpress.model.text import Text, fold

if TYPE_CHECKING:
    from epdpress.exchange.archive import Archive
    from epdpress.exchange.neutral import Source
    from epdpress.report.download import Download, Imprint
    from epdpress.report.edition import Edition


class Host:
    """The installed plugins, and any given here, such as one under test.

    A study needs the plugins of its layers. Where their names are their ids, no other is loaded for it.
    """

    def __init__(self, plugins: Iterable[object] = ()) -> None:
        self.plugins = tuple(plugins)
        self._points = sorted(entry_points(group="epdpress"), key=lambda point: point.name)
        self._installed = [(point.name, partial(api_version.installed, point)) for point in self._points]
        self._by_name: dict[str, Loaded] = {}

    @cached_property
    def _all(self) -> Loaded:
        given = [(_name(p), partial(api_version.given, _name(p), p)) for p in self.plugins]
        return Loaded([*self._installed, *given])

    def _holding(self, name: str) -> Loaded:
        if (key := fold(name)) not in self._by_name:
            named = Loaded(pair for pair in self._installed if fold(pair[0]) == key)
            self._by_name[key] = named if named.find(name) else self._all
        return self._by_name[key]

    @cached_property
    def _usable(self) -> tuple[dict[str, Standard], dict[str, Problem]]:
        found, broken = {}, dict(self._all.broken)
        for id, layer in self._all.standards.items():
            try:
                found[id] = layer if layer.add_on else self.standard(id)
            except InputError as error:
                broken[self._all.owners[id][0]] = error.problems[0]
        return found, broken

    @property
    def standards(self) -> dict[str, Standard]:
        return {id: found for id, found in self._usable[0].items() if not found.add_on}

    @property
    def add_ons(self) -> dict[str, Standard]:
        return {id: found for id, found in self._usable[0].items() if found.add_on}

    @property
    def broken(self) -> dict[str, Problem]:
        """By the plugin's name."""
        return self._usable[1]

    @property
    def idle(self) -> dict[str, Problem]:
        """Plugins that work, but have a hook that nothing can call."""
        return self._all.idle

    def standard(self, name: str, at: Position | None = None, settings: Settings | None = None) -> Standard:
        """With all that it extends, and those of the settings' add-ons that apply to it."""
        layers = [self._layer(name, at, add_on=False)]
        while layers[0].extends:
            base = self._base(layers[0], at)
            if base.id in [layer.id for layer in layers]:
                raise failure(layers[0].id, ValueError(f"it and '{base.id}' extend each other"), at)
            layers.insert(0, base)
        names, where = (settings.add_ons, settings.at("add_ons")) if settings else ((), None)
        for wanted in names:
            ids = [layer.id for layer in layers]
            add_on = self._layer(wanted, where, add_on=True)
            if add_on.id not in ids and (not add_on.extends or self._base(add_on, where).id in ids):
                layers.append(add_on)
        for count, layer in enumerate(layers, 1):
            try:
                whole = stacked(layers[:count])
            except ValueError as error:
                raise failure(layer.id, error, at) from error
        return whole

    def _base(self, layer: Standard, at: Position | None) -> Standard:
        try:
            return self._layer(layer.extends, at, add_on=False)
        except InputError as error:
            needs = Text("{id} 以 {base} 为基础：", "{id} extends {base}: ").format(
                id=layer.id, base=layer.extends
            )
            raise InputError(replace(p, what=needs + p.what) for p in error.problems) from None

    def _layer(self, name: str, at: Position | None, add_on: bool) -> Standard:
        layer = self._holding(name).find(name)
        if layer and layer.add_on == add_on:
            return layer
        if layer:
            what = Text("“{id}”是标准，不是附加规则", "'{id}' is a standard, not an add-on")
            cure = Text("请写在研究项目的 standard 中", "name it under standard, in a study")
            if layer.add_on:
                what = Text("“{id}”是附加规则，不是标准", "'{id}' is an add-on, not a standard")
                cure = Text("请写在 epdpress.yaml 的 add_ons 中", "name it under add_ons, in epdpress.yaml")
            raise refusal(at, what, cure, id=layer.id)
        if problem := self._all.broken.get(name) or self._all.idle.get(name):
            raise InputError([replace(problem, at=at)])
        kind = Text("附加规则", "add-on") if add_on else Text("标准", "standard")
        known = [id for id, other in self._all.standards.items() if other.add_on == add_on]
        # A plugin that does not load cannot say which standard it holds.
        suspects = (replace(problem, at=at) for problem in self._all.broken.values())
        raise InputError([*unknown(at, kind, name, known).problems, *suspects])

    def version(self, layer: Standard) -> str:
        """That of its package. A plugin that a script handed over has none."""
        name = self._holding(layer.id).owners[layer.id][0]
        return next((p.dist.version for p in self._points if p.name == name and p.dist), "")

    def api(self, layer: Standard) -> int:
        """The plugin API that it states. One that states none is taken as the oldest."""
        plugin = self._holding(layer.id).owners[layer.id][1]
        module = sys.modules.get(type(plugin).__module__)
        return int(getattr(plugin, "EPDPRESS_API", getattr(module, "EPDPRESS_API", api_version.OLDEST)))

    def ask(self, standard: Standard, hook: str, at: Position | None, **arguments: object) -> Any:
        """Call a hook of one layer's plugin. Its own faults come back as a problem that names it."""
        try:
            loaded = self._holding(standard.id)
            return loaded.call(loaded.owners[standard.id][1], hook, **arguments)
        except InputError:
            raise
        except (Exception, SystemExit) as error:
            raise failure(standard.id, error, at) from error

    def read(self, files: "Archive") -> "Source | None":
        """What the first reader that knows the format makes of it. Plugins come before those built in."""
        for reader in reversed(self._all.manager.hook.epdpress_read.get_hookimpls()):
            try:
                source: Source | None = self._all.call(reader.plugin, "epdpress_read", files=files)
            except (InputError, OSError):
                raise
            except (Exception, SystemExit) as error:
                raise failure(_name(reader.plugin), error, Position(str(files.path))) from error
            if source:
                return source
        return None

    def downloads(self, edition: "Edition", imprint: "Imprint") -> "list[Download]":
        """Those built in, then the plugins'."""
        found: list[Download] = []
        for offer in reversed(self._all.manager.hook.epdpress_downloads.get_hookimpls()):
            try:
                found += (
                    self._all.call(offer.plugin, "epdpress_downloads", edition=edition, imprint=imprint) or ()
                )
            except InputError:
                raise
            except (Exception, SystemExit) as error:
                raise failure(_name(offer.plugin), error, Position(edition.study)) from error
        return found

    def build_site(self, source: Path, target: Path) -> None:
        self._all.manager.hook.epdpress_build_site(source=source, target=target)


def _name(plugin: object) -> str:
    return str(getattr(plugin, "__name__", type(plugin).__name__))
