"""Loading plugins, and keeping a broken one from harming the rest."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pluggy

from epdpress.host import hooks
from epdpress.model.layers import check_layer
from epdpress.model.problems import InputError, Position, Problem, refusal
from epdpress.model.standard import Standard
from epdpress.model.text import Text, fold

if TYPE_CHECKING:
    from epdpress.exchange.archive import Archive
    from epdpress.exchange.neutral import Source
    from epdpress.report.download import Download, Imprint
    from epdpress.report.edition import Edition

_HOOKS = [name for name in vars(hooks) if name.startswith("epdpress_")]
_OF_A_STUDY = [f"epdpress_{name}" for name in ("model", "assess", "documents", "epd", "updates")]


class _Readers:
    @hooks.hookimpl(trylast=True)
    def epdpress_read(self, files: "Archive") -> "Source | None":
        from epdpress.exchange import readers

        return readers.read(files)


class _Downloads:
    @hooks.hookimpl(tryfirst=True)
    def epdpress_downloads(self, edition: "Edition", imprint: "Imprint") -> "Iterable[Download]":
        from epdpress.publish import downloads

        return downloads.offer(edition, imprint)


class _Material:
    @hooks.hookimpl(trylast=True)
    def epdpress_build_site(self, source: Path, target: Path) -> bool:
        from epdpress.publish import material

        material.build(source, target)
        return True


class Loaded:
    """Some plugins, each by its name and a function that loads it."""

    def __init__(self, plugins: Iterable[tuple[str, Callable[[], object]]]) -> None:
        self.standards: dict[str, Standard] = {}
        self.broken: dict[str, Problem] = {}
        self.idle: dict[str, Problem] = {}
        # By the standard's id, each plugin's name and itself.
        self.owners: dict[str, tuple[str, object]] = {}
        self.manager = pluggy.PluginManager("epdpress")
        self.manager.add_hookspecs(hooks)
        for built_in in (_Material(), _Readers(), _Downloads()):
            self.manager.register(built_in)
        self._waiting = list(plugins)
        while self._waiting:
            self._admit(*self._waiting.pop(0))

    def _admit(self, name: str, load: Callable[[], object]) -> None:
        plugin = None
        try:
            loaded = load()
            if self.manager.is_registered(loaded):
                return
            self.manager.register(plugin := loaded)
            self.manager.check_pending()
            standard = self.call(plugin, "epdpress_standard")
            if never_called := self._never_called(name, plugin, standard):
                # Rules on top that are silently not applied would let a study pass.
                if standard and (standard.add_on or standard.extends):
                    raise never_called
                self.idle[name] = never_called.problems[0]
            if standard:
                # A plugin that bears a standard's name has first claim to it, as it has when loaded alone.
                for other in [x for x in self._waiting if fold(x[0]) == fold(standard.id) != fold(name)]:
                    self._waiting.remove(other)
                    self._admit(*other)
                if self.find(standard.id):
                    raise ValueError(f"the id '{standard.id}' or the key '{standard.key}' is taken")
                check_layer(standard)
                self.standards[standard.id], self.owners[standard.id] = standard, (name, plugin)
        except (Exception, SystemExit) as error:
            if plugin is not None and self.manager.is_registered(plugin):
                self.manager.unregister(plugin)
            self.broken[name] = _why_broken(name, error)

    def _never_called(self, name: str, plugin: object, standard: Standard | None) -> InputError | None:
        marked = {caller.name for caller in self.manager.get_hookcallers(plugin) or ()}
        unmarked = [hook for hook in dir(plugin) if hook in _HOOKS and hook not in marked]
        if unmarked:
            cure = Text("其作者应在每个钩子上加 @api.hookimpl", "its author marks each with @api.hookimpl")
        elif not standard and marked & set(_OF_A_STUDY):
            cure = Text(
                "其作者应让 epdpress_standard 返回一项标准或附加规则（add_on）",
                "its author has epdpress_standard give a standard, or an add-on (add_on)",
            )
        else:
            return None
        what = Text(
            "插件“{name}”的 {hooks} 永远不会被调用", "{hooks} of the plugin '{name}' can never be called"
        )
        idle = unmarked or [hook for hook in _OF_A_STUDY if hook in marked]
        return refusal(None, what, cure, name=name, hooks=Text.join(idle))

    def find(self, name: str) -> Standard | None:
        return next((found for id, found in self.standards.items() if fold(id) == fold(name)), None)

    def call(self, plugin: object, hook: str, **arguments: object) -> Any:
        others = [other for other in self.manager.get_plugins() if other is not plugin]
        answer = self.manager.subset_hook_caller(hook, others)(**arguments)
        # A generator would raise later, outside the guard.
        return list(answer) if isinstance(answer, Iterator) else answer


def _why_broken(name: str, error: BaseException) -> Problem:
    if not (isinstance(error, InputError) and error.problems):
        return failure(name, error, None).problems[0]
    first = error.problems[0]
    if name in first.what.en and not first.at:
        return first
    where = Text("插件“{name}”出错：", "the plugin '{name}' failed: ").format(name=name)
    return Problem(None, where + (f"{first.at.on_disk()}: " if first.at else "") + first.what, first.cure)


def failure(name: str, error: BaseException, at: Position | None) -> InputError:
    return refusal(
        at,
        Text("插件“{name}”出错（{kind}: {error}）", "the plugin '{name}' failed ({kind}: {error})"),
        Text("请升级或卸载该插件，或告知其作者", "upgrade or uninstall it, or tell its author"),
        name=name,
        kind=type(error).__name__,
        error=error,
    )
