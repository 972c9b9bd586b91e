"""A range's tree, in whose texts `{column}` stands for a member's cell."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from epdpress.inputs.include import PLACEHOLDER
from epdpress.inputs.members import column_name, column_of
from epdpress.model.problems import Problems
from epdpress.model.text import WIDE, Lang, Text
from epdpress.model.tree import Faulty, Items, Keyed, Pieces, Scalar, faulty, scalar

_MOST_LISTED = 4


class Template:
    """Members whose cells agree wherever a node names them get the very same node."""

    def __init__(self, columns: Iterable[str], problems: Problems) -> None:
        self._columns, self._problems = dict.fromkeys(columns), problems
        # By a node's id. Each entry holds the node, so that no other can take its id.
        self._named: dict[int, tuple[Any, tuple[str, ...] | None]] = {}
        self._filled: dict[tuple[int, tuple[object, ...]], Any] = {}
        # For each text that was filled in: its pattern, and the cells that were put in.
        self._origins: dict[str, tuple[str, Mapping[str, str]]] = {}

    def filled(self, node: Any, cells: Mapping[str, Scalar]) -> Any:
        if (names := self._names(node)) is None:
            return node
        # A trail cites the member's own cell for an amount, though another member's holds the same.
        values = tuple(cells[n].at if re.match(r"[-+]?[\d.]+ \D", cells[n]) else cells[n] for n in names)
        if (key := (id(node), values)) not in self._filled:
            self._filled[key] = self._fill(node, cells)
        return self._filled[key]

    def _names(self, node: Any) -> tuple[str, ...] | None:
        """The columns that it names. None if nothing in it changes."""
        if id(node) not in self._named:
            found: list[tuple[str, ...] | None] = []
            if text := self._pattern(node):
                for match in PLACEHOLDER.finditer(text):
                    with self._problems.gather():
                        found.append((column_of(match[1], self._columns, text.at),) if match[1] else ())
            elif isinstance(node, list | dict):
                found = [self._names(part) for part in (node.values() if isinstance(node, dict) else node)]
            named = [names for names in found if names is not None]
            self._named[id(node)] = node, tuple({n: 0 for names in named for n in names}) if named else None
        return self._named[id(node)][1]

    def _pattern(self, node: Any) -> Scalar | None:
        """Without quotes, YAML takes {model} for a mapping."""
        if isinstance(node, Keyed) and node.braces and list(node.values()) == [""]:
            (name,) = node
            return scalar(f"{{{name}}}", node.at) if column_name(name) in self._columns else None
        return node if isinstance(node, Scalar) and not isinstance(node, Faulty) else None

    def _fill(self, node: Any, cells: Mapping[str, Scalar]) -> Any:
        if pattern := self._pattern(node):
            return self._text(pattern, cells)
        if isinstance(node, Keyed):
            twin = Keyed(node.at)
            twin.braces = node.braces
            for key, value in node.items():
                twin.put(key, self.filled(value, cells), node.key_at[key])
            return twin
        parts = (Pieces if isinstance(node, Pieces) else Items)(self.filled(part, cells) for part in node)
        parts.at = node.at
        return parts

    def _text(self, pattern: Scalar, cells: Mapping[str, Scalar]) -> Scalar:
        used = {name: cells[name] for name in self._names_in(pattern)}
        whole = (match := PLACEHOLDER.fullmatch(pattern)) and match[1]
        if not whole and (empty := [name for name, cell in used.items() if not cell]):
            what = Text("此单元格为空，而 {at} 要用到“{name}”", "this cell is empty, but {at} needs '{name}'")
            self._problems.add(
                used[empty[0]].at, what, Text("请填写", "fill it in"), at=pattern.at, name=empty[0]
            )
            return faulty(pattern.at)
        text = self._put(pattern, used)
        self._origins.setdefault(text, (pattern, used))
        # A file's name starts from the folder of the YAML, and all else is found in the cell.
        return scalar(text, next(iter(used.values())).at if whole and not pattern.at.home else pattern.at)

    def _names_in(self, pattern: str) -> list[str]:
        names = (match[1] for match in PLACEHOLDER.finditer(pattern) if match[1])
        return [column_of(name, self._columns, None) for name in names]

    def _put(self, pattern: str, values: Mapping[str, str]) -> str:
        return PLACEHOLDER.sub(
            lambda match: values[column_of(match[1], self._columns, None)] if match[1] else match[0][0],
            pattern,
        )

    def kind(self, text: Text) -> Text:
        """The pattern of a text that was filled in, which all members have in common."""
        return Text(*(self._origins.get(words, (words,))[0] for words in (text.zh, text.en)))

    def for_all(self, texts: Sequence[Text], whole: bool = False) -> Text:
        """One text for several members: its pattern with their cells listed, else the texts themselves.

        Unless `whole`, a long list gives its ends alone.
        """
        return Text(*(self._for_all([text[lang] for text in texts], lang, whole) for lang in ("zh", "en")))

    def _for_all(self, texts: Sequence[str], lang: Lang, whole: bool) -> str:
        origins = [self._origins.get(text) for text in dict.fromkeys(texts)]
        known = [origin for origin in origins if origin]
        if len(origins) == 1 or len(known) < len(origins) or len({pattern for pattern, _ in known}) > 1:
            return listed(texts, lang, whole)
        pattern, first = known[0]
        return self._put(pattern, {n: listed([cells[n] for _, cells in known], lang, whole) for n in first})


def listed(words: Iterable[str], lang: Lang, whole: bool = False) -> str:
    distinct = list(dict.fromkeys(words))
    if len(distinct) > _MOST_LISTED and not whole:
        many = Text("{first} 至 {last}（共 {count} 种）", "{first} to {last} ({count} in all)")
        return many.format(first=distinct[0], last=distinct[-1], count=len(distinct))[lang]
    return ("、" if lang == "zh" or re.search(f"[{WIDE}]", "".join(distinct)) else ", ").join(distinct)
