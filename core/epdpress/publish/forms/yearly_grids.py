"""The sheets of next year's workbook."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from epdpress.inputs.forms.empty_cells import LAST_YEAR, REQUIRED
from epdpress.inputs.forms.keyed import KEY, NONE, TOP
from epdpress.inputs.tables.headers import label_of
from epdpress.inputs.tables.shapes import Route, Shape
from epdpress.inputs.tables.words import NOT_APPLICABLE
from epdpress.model.text import LANGUAGES, Lang, Text
from epdpress.publish.forms.grids import Field, Grid, Tab, tab_name
from epdpress.publish.forms.labels import Labels
from epdpress.publish.forms.trees import Value
from epdpress.publish.forms.yearly import Asked, Entry, Group

_SPARE_ROWS = 2
_MONTHS = [
    Text(f"{number}月", name)
    for number, name in enumerate(
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"], 1
    )
]
_GENERAL, _DATA = Text("基本信息", "General"), Text("本年数据", "Data of the year")
_HOW = Text(
    "请填写全年的数量，或填满十二个月。灰色的上年数值只供对照，不参与计算。今年没有的，在数量处写“{word}”；"
    "空白不等于 0。证明文件填与本工作簿放在一起的文件名。方括号中的键请勿修改。",
    "Give the year's amount, or all twelve months. The grey value of last year is never counted. For what "
    "there was none of, write '{word}'; an empty cell is not zero. Evidence names files beside this "
    "workbook. Leave the keys in brackets as they are.",
).format(word=NOT_APPLICABLE)
_FORMULA = Text(
    "以 = 开头的数量由参数算出。公式中的系数沿用上年，请核对；也可以改填数量和单位。",
    "An amount that starts with = follows from the parameters. Its own factors are last year's, "
    "so check them, or type an amount and its unit over it.",
)


@dataclass(frozen=True)
class Sheets:
    labels: Labels
    shape: Shape
    first_month: int
    # What reports call each parameter.
    names: dict[str, Text]
    # To try whether the workbook reads back, last year's values are put in as this year's.
    rehearsal: bool = False

    @property
    def lang(self) -> Lang:
        return self.labels.lang

    def tabs(self, general: dict[str, tuple[str, str]], groups: Sequence[Group], title: str) -> list[Tab]:
        """`general` has, by key, last year's value and the one that is proposed."""
        first = Tab(_GENERAL[self.lang], title, _HOW[self.lang], [self._general(general)])
        tabs: dict[object, Tab] = {"parameters": first}
        for group in groups:
            which = id(group.process) if group.process else group.route == ("parameters",) and "parameters"
            if which not in tabs:
                name = self._name(group.process) if group.process else _DATA[self.lang]
                taken = [tab.name for tab in tabs.values()]
                tabs[which] = Tab(tab_name(name, taken), name, _HOW[self.lang], [])
            tabs[which].grids.extend(self._items(group) if group.items else [self._rows(group)])
        return list(tabs.values())

    def _name(self, process: Any) -> str:
        name = process.get("name") or process["id"]
        return str(name.get(self.lang) or next(iter(name.values())) if isinstance(name, dict) else name)

    def _title(self, group: Group) -> str:
        start = max((n + 1 for n, step in enumerate(group.route) if isinstance(step, int)), default=1)
        words = self.labels.title(self.shape, group.route, start) or self.labels.word(str(group.route[0]))
        if group.route[0] in self.labels.standard.schemas and len(group.route) == 1:
            words = _DATA[self.lang]
        return f"{words.replace('[', '(').replace(']', ')')} [{'.'.join(group.path)}]"

    @property
    def _months(self) -> list[str]:
        return [_MONTHS[(self.first_month - 1 + step) % 12][self.lang] for step in range(12)]

    def _header(self, *keys: str) -> list[str]:
        return [label_of(key)[self.lang] for key in keys]

    def _anew(self, asked: Asked | None, kind: str, options: tuple[str, ...] = ()) -> list[Field]:
        before: Value = asked.value if asked else ""
        return [Field(before, "earlier"), Field(before if self.rehearsal else "", kind, options)]

    def _general(self, general: dict[str, tuple[str, str]]) -> Grid:
        rows = []
        for key, (before, proposed) in general.items():
            stem, _, lang = key.rpartition(".")
            label = self.labels.printed(tuple((stem if lang in LANGUAGES else key).split(".")), self.shape)
            label += f" ({lang})" if lang in LANGUAGES else ""
            hint = REQUIRED[self.lang] if key.startswith(("title", "period")) and not self.rehearsal else ""
            cells = (
                Field(before, "earlier"),
                Field(proposed, "text"),
                Field(key, "hint"),
                Field(hint, "hint"),
            )
            rows.append([Field(label), Field(), *cells])
        header = [*self._header("@item", "@unit"), LAST_YEAR[self.lang], *self._header("@value")]
        title = f"{_GENERAL[self.lang]} [{TOP}]"
        return Grid(title, [*header, KEY[self.lang], *self._header("@ignore")], rows, items=True)

    def _items(self, group: Group) -> Iterator[Grid]:
        holder, seen = self.shape.follow(group.route), set[str]()
        for total in (True, False):
            rows, months = [], self._months if total else []
            for route, asked in (pair for pair in group.items.items() if pair[1].total == total):
                shape, key = holder.follow(route), ".".join(map(str, route))
                label = self._item_label(group, route)
                seen.add(label := f"{label} ({key})" if label in seen else label)
                file = "file" in (shape.kind, shape.inner and shape.inner.kind)
                kind = "number" if shape.measured else "text"
                rows.append(
                    [
                        Field(label),
                        Field(asked.unit, "text" if shape.measured else "label"),
                        *self._anew(asked, kind, self.labels.options(holder, route)),
                        *[Field("", "number")] * len(months),
                        Field("", "label" if file else "text"),
                        Field(key, "hint"),
                        Field("" if file else REQUIRED[self.lang], "hint"),
                    ]
                )
            header = [*self._header("@item", "@unit"), LAST_YEAR[self.lang], *self._header("@value"), *months]
            header += [*self._header("evidence"), KEY[self.lang], *self._header("@ignore")]
            if rows:
                yield Grid(self._title(group), header, rows, items=True)

    def _item_label(self, group: Group, route: Route) -> str:
        if group.route == ("parameters",):
            return self.names.get(str(route[0]), Text.of(str(route[0])))[self.lang]
        whole = (*group.route, *route)
        return self.labels.printed(whole, self.shape) or self.labels.title(
            self.shape, whole, len(group.route)
        )

    def _rows(self, group: Group) -> Grid:
        row = self.shape.follow((*group.route, 0))
        entries = _in_both_languages(group.rows)
        amounts = ["amount"] if any("amount" in (*one.asked, *one.kept) for one in entries) else []
        asked = list(dict.fromkeys([*amounts, *(key for one in entries for key in one.asked)]))
        kept = [key for key in dict.fromkeys(key for one in entries for key in one.kept) if key not in asked]
        lead = [key for key in (f"name.{self.lang}", "name", "id", *kept) if key in kept][:1]
        links = [key for key in ("from", "to", "cut_off") if key in row.fields and f"{key}.zh" not in kept]
        rest = list(
            dict.fromkeys(
                key for key in (*row.fields.keys() & {"evidence"}, *kept, *links) if key not in lead
            )
        )
        months = self._months if amounts and any(self._adds_up(one) for one in entries) else []
        header = [self.labels.column(key, row) for key in lead]
        for key in asked:
            label = self.labels.column(key, row)
            header += [label + Text("单位", " unit")[self.lang], LAST_YEAR[self.lang], label]
            header += months if key == "amount" else []
        header += (self.labels.column(key, row) for key in rest)
        lines = []
        for one in (*entries, *[Entry({}, {})] * _SPARE_ROWS):
            line = [self._kept(one, key, row) for key in lead]
            for key in asked:
                line.append(Field(one.asked[key].unit if key in one.asked else "", "text"))
                if key in one.kept:
                    line += [Field("", "earlier"), Field(one.kept[key], "number")]
                else:
                    line += self._anew(one.asked.get(key), "number")
                adds_up = key not in one.kept and (self._adds_up(one) or not one.asked)
                line += [Field("", "number" if adds_up else "earlier")] * len(
                    months if key == "amount" else ()
                )
            lines.append([*line, *(self._kept(one, key, row) for key in rest)])
        hint = _FORMULA[self.lang] if any("amount" in one.kept for one in entries) else ""
        return Grid(self._title(group), header, lines, hint)

    def _adds_up(self, entry: Entry) -> bool:
        return "amount" in entry.kept or ("amount" in entry.asked and entry.asked["amount"].total)

    def _kept(self, entry: Entry, key: str, row: Shape) -> Field:
        route, text = row.route(key) or (), entry.kept.get(key, "")
        shape = row.follow(route)
        text = NONE[self.lang] if shape.kind == "mapping" and text else text
        return Field(text, "number" if shape.measured else "text", self.labels.options(row, route))


def _in_both_languages(entries: list[Entry]) -> list[Entry]:
    """Where one row has a text in two languages, the others have theirs in both columns."""
    pairs = {key[:-3] for one in entries for key in one.kept if key.endswith((".zh", ".en"))}
    return [
        Entry(
            {
                name: text
                for key, text in one.kept.items()
                for name in ([f"{key}.{lang}" for lang in LANGUAGES] if key in pairs else [key])
            },
            one.asked,
        )
        for one in entries
    ]
