"""Reading a workbook of forms into a study's tree."""

from dataclasses import replace
from typing import Annotated, Any

from epdpress.inputs.forms import empty_cells, keyed
from epdpress.inputs.forms.keyed import Part
from epdpress.inputs.forms.layout import (
    Forms,
    Page,
    forms_of,
    general_pages,
    glossary_of,
    route_of,
    study_shape,
    target_of,
)
from epdpress.inputs.tables.assemble import copied, leave_blank, put, reach
from epdpress.inputs.tables.grid import Sheet
from epdpress.inputs.tables.headers import Glossary
from epdpress.inputs.tables.plan import Plan, Target
from epdpress.inputs.tables.reader import Content, Line, Reading
from epdpress.inputs.tables.references import Tables
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import heading_word, squeeze
from epdpress.inputs.validate import validate
from epdpress.model.fields import ONE_OR_MORE, FileName, Record, Word, file_name
from epdpress.model.problems import InputError, Position, Problems, refusal, unknown
from epdpress.model.standard import Standard
from epdpress.model.text import LANGUAGES, Text, fold
from epdpress.model.tree import Items, Keyed, position, typed_in

_Read = tuple[Part, Content]


class Listed(Record):
    """A workbook that has these sheets in place of the standard's, as next year's does."""

    workbook: FileName
    sheets: Annotated[tuple[Word, ...], ONE_OR_MORE]


def with_forms(tree: Keyed, node: Any, standard: Standard, tables: Tables) -> Keyed:
    """The study with what the workbook under `forms:` holds."""
    listed = validate(Listed, node, tables.problems, {})[0] if isinstance(node, Keyed) else None
    if isinstance(node, Keyed) and listed is None:
        raise InputError([])
    node = node["workbook"] if listed else node
    book = _Book(tree, node, standard, tables)
    if listed:
        book.take_listed(listed.sheets)
    else:
        book.take_pages()
    book.take_others()
    tree = book.merged()
    typed_in(tree, file_name(node), node.at.home)
    return tree


class _Book:
    def __init__(self, tree: Keyed, node: Any, standard: Standard, tables: Tables) -> None:
        self.tree, self.at, self.tables = tree, position(node), tables
        self.forms, self.shape, self.glossary = (
            forms_of(standard),
            study_shape(standard),
            glossary_of(standard),
        )
        book = tables.open(file_name(node), self.at)
        if isinstance(book, Sheet):
            what = Text("数据收集表应为工作簿", "the forms must be a workbook")
            raise refusal(self.at, what, Text("请用 epdpress forms 生成", "write it with `epdpress forms`"))
        self.book, self.unread = book, {fold(name): name for name in book.names}
        self.taken: list[_Read] = []
        # The sheets marked one-of that are filled in; None if there is no choice to make.
        self.chosen: list[str] | None = None
        # Without a sheet, every key on it would be told as missing too.
        self.fatal = Problems()

    def take_pages(self) -> None:
        alternatives: list[_Read] = []
        for own, pages in ((True, self.forms.sheets), (False, general_pages(self.forms))):
            for page in pages:
                for sheet in self._find(page.name, needed=own and page.use == "required"):
                    with self.fatal.gather():
                        part, content = self._read(Part(sheet, _plan(page, self.shape, self.glossary)))
                        if page.use == "required" or _is_filled(page, content):
                            (alternatives if page.use == "one-of" else self.taken).append((part, content))
        self.chosen = [part.sheet.name for part, _ in alternatives]
        self.taken[:0] = alternatives if len(alternatives) == 1 else []

    def take_listed(self, names: tuple[str, ...]) -> None:
        for sheet in (sheet for name in names for sheet in self._find(Text.of(name), needed=True)):
            if not self._take_keyed(sheet):
                self.fatal.add(
                    sheet.at(),
                    Text("此工作表的小节标题都不带键", "no heading of this sheet ends with its key"),
                    Text("请从新生成的表格中复制", "copy them from fresh forms"),
                )

    def take_others(self) -> None:
        for name in self.unread.values():
            if name in self.book.visible and not name.startswith("#") and not self._takes(name):
                self.tables.warnings.add(
                    replace(self.book.at, sheet=name),
                    Text(
                        "此工作表不属于数据收集表，未被读取",
                        "this sheet is not one of the forms, and was not read",
                    ),
                    Text("若是有意如此，请在其名称前加 #", "if that is as meant, put # before its name"),
                )

    def _takes(self, name: str) -> bool:
        """Beside listed sheets no other counts, since a copy of one would count twice."""
        try:
            return self.chosen is not None and self._take_keyed(self.book.sheet(name))
        except InputError:
            return False  # A sheet of the user's own may be of any size.

    def _take_keyed(self, sheet: Sheet) -> bool:
        if not keyed.is_keyed(sheet):
            return False
        with self.fatal.gather():
            for part in keyed.parts_of(sheet, self.tree, self.shape, self.glossary):
                self._refuse_copy(part)
                self.taken.append(self._read(part))
        return True

    def _refuse_copy(self, part: Part) -> None:
        routes = {target.route for target in part.plan.targets}
        for other, _ in self.taken:
            if other.sheet.name != part.sheet.name and routes & {t.route for t in other.plan.targets}:
                raise refusal(
                    part.sheet.at(),
                    Text(
                        "此工作表与“{other}”有相同的小节，各行会被重复计算",
                        "this sheet repeats a section of '{other}', whose rows would count twice",
                    ),
                    Text("若是副本，请在其名称前加 #", "if it is a copy, put # before its name"),
                    other=other.sheet.name,
                )

    def _find(self, name: Text, needed: bool) -> list[Sheet]:
        words = dict.fromkeys(fold(name[lang]) for lang in LANGUAGES)
        found = [self.unread.pop(word) for word in words if word in self.unread]
        if len(found) > 1 or (needed and not found):
            self.fatal.add(
                self.at,
                Text("工作簿中应有且只有一张“{name}”", "the workbook must have one sheet '{name}'"),
                Text("请恢复其名称，或从新生成的表格中复制", "restore its name, or copy it from fresh forms"),
                name=name,
            )
        return [self.book.sheet(one) for one in found]

    def _read(self, part: Part) -> _Read:
        reading = Reading(self.shape, self.tables.problems, self.tables.warnings)
        return part, self.tables.read(part.sheet, part.plan, reading)

    def merged(self) -> Keyed:
        self.fatal.raise_any()
        tree: Keyed = copied(self.tree)
        shape, problems = self.shape, self.tables.problems
        unlinked = {route_of(key, shape, self.forms.at("unlinked"))[0] for key in self.forms.unlinked}
        for part, content in self.taken:
            empty_cells.ask_within_rows(part, content, unlinked, problems)
            for line in content.items:
                put(tree, shape, line.route, line.node, problems)
        rows = [line for _, content in self.taken for line in content.rows]
        # Processes first, so that their rows find them.
        for line in sorted(rows, key=lambda line: "*" in line.route):
            with problems.gather():
                reach(tree, shape, _resolved(tree, shape, line), line.node.at, problems).append(line.node)
        for part, content in self.taken:
            for route, entries in part.lists:
                listed = reach(tree, shape, route, entries.at, problems)
                listed += [entry for entry in entries if entry not in listed]
            empty_cells.ask_for_required(tree, shape, part, content, problems)
        for route, at in (blank for _, content in self.taken for blank in content.blanks):
            leave_blank(tree, shape, route, at)
        if self.chosen is not None:
            _choose_one(self.forms, self.chosen, self.at)
        return tree


def _plan(page: Page, shape: Shape, glossary: Glossary) -> Plan:
    headings: dict[str, Target | None] = {}
    items: dict[str, Route] = {}
    for section in page.sections:
        headings |= dict.fromkeys(
            (heading_word(section.title[x]) for x in LANGUAGES), target_of(section, shape)
        )
        for item in section.items:
            route = route_of(item.key, shape, item.at("key"))[0] if item.key else ()
            items |= {squeeze(item.label[lang]): route for lang in LANGUAGES}
    return Plan(glossary, headings=headings, items=items, shape=shape, fixed=True)


def _is_filled(page: Page, content: Content) -> bool:
    printed = {
        item.value[x] for part in page.sections for item in part.items if item.value for x in LANGUAGES
    }
    return any(line.filled for line in content.rows) or any(
        not isinstance(line.node, str) or line.node not in printed for line in content.items
    )


def _choose_one(forms: Forms, chosen: list[str], at: Position | None) -> None:
    names = [page.name for page in forms.sheets if page.use == "one-of"]
    if names and len(chosen) != 1:
        raise refusal(
            at,
            Text(
                "{names} 中应填写且只填写一张，现为 {count} 张",
                "{count} of the sheets {names} are filled in, not one",
            ),
            Text(
                "每个研究项目填写一张；其他产品请另建项目",
                "fill in one, and give each other product its own study",
            ),
            names=Text.join(chosen or names),
            count=len(chosen),
        )


def _resolved(tree: Keyed, shape: Shape, line: Line) -> Route:
    if "*" not in line.route or line.process is None:
        return line.route
    star = line.route.index("*")
    processes: Items = reach(tree, shape, line.route[:star], line.node.at, Problems())
    ids = [str(process.get("id", "")) if isinstance(process, Keyed) else "" for process in processes]
    # A supplier's ready-made figure has no rows.
    steps = [i for i, name in enumerate(ids) if not name or not processes[i].get("impacts")]
    named = [i for i, name in enumerate(ids) if fold(name) == fold(line.process)] if line.process else steps
    if len(named) == 1:
        return (*line.route[:star], named[0], *line.route[star + 1 :])
    if "" in ids:
        raise InputError([])  # The process's own row is asked for.
    if not steps:
        raise refusal(
            line.node.at,
            Text("此行所属的单元过程尚未列出", "no unit process is listed that this row could belong to"),
            Text("请在单元过程的表中为它填写一行", "give it a row in the table of unit processes"),
        )
    if line.process:
        raise unknown(line.process.at, Text("单元过程", "unit process"), line.process, ids)
    raise refusal(
        line.process.at,
        Text("此行未注明单元过程", "this row names no unit process"),
        Text("可选：{names}", "use one of: {names}"),
        names=Text.join(ids[i] for i in steps),
    )
