"""From YAML to a tree that keeps every scalar as text, with its line."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from epdpress.inputs.decode import read_text
from epdpress.model.problems import InputError, Position, Problems, refusal
from epdpress.model.text import Text
from epdpress.model.tree import Items, Keyed, Scalar, scalar

DEEPEST = 40
MOST_REPEATED = 200_000
_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_KEY = r"(?m)^( *(?:- )?[a-z][a-z0-9_-]*)"
_ODD_SPACE = re.compile(_KEY + ":[\u00a0\u3000]+")
_WIDE_COLON = re.compile(_KEY + "：[ \u00a0\u3000]*")
_SWALLOWED_KEY = re.compile(r"，\s*([a-z_]{2,})[:：]")
# Between braces, YAML takes `met： yes` and `met:yes` for a key without a value.
_JOINED_PAIR = re.compile(r"([^:：﹕∶︰]+?)\s*[:：﹕∶︰]\s*(.*)", re.DOTALL)
_FURTHER_KEY = re.compile(r"[；;、\s]\s*([a-z_]{2,})[:：]|[，；]\s*(\w+)[:：]\s*\d")
_PLAIN_MARKS = Text(
    "分隔用的冒号、逗号和括号要用半角，冒号后留一个空格",
    "separate with the plain ':' and ',' rather than the full-width ones",
)
_QUOTE = Text("若这是普通文字，请加引号", "if it is plain text, put it in quotes")


def read_yaml(path: Path, name: str, problems: Problems) -> Keyed:
    """Faults that leave the file readable go to `problems`; others are raised."""
    text = _ODD_SPACE.sub(r"\1: ", read_text(path, name))
    # A wide colon may be part of a sentence, so it is a separator only where the file fails without that.
    for mended in (False, True):
        attempt, found = _WIDE_COLON.sub(r"\1: ", text) if mended else text, Problems()
        try:
            root = _Builder(iter(_PARSER(attempt).get_event, None), name, path, found).document()
            break
        except yaml.YAMLError as error:
            failure = _syntax(error, attempt, name, path)
    else:
        raise failure
    problems.found += found.found
    if root == "":
        return Keyed(Position(name, 1, path))
    if not isinstance(root, Keyed):
        raise refusal(
            root.at,
            Text("文件应由“键: 值”组成", "the file must be made of 'key: value' lines"),
            Text(
                "请把内容放在某个键下，冒号用半角并后接空格",
                "put its content under a key, such as processes:",
            ),
        )
    return root


def given_twice(problems: Problems, key: str, at: Position, first: Position) -> None:
    problems.add(
        at,
        Text("键“{key}”重复，已见于 {first}", "the key '{key}' is given twice, first at {first}"),
        Text("请合并为一处", "merge the two"),
        key=key,
        first=first,
    )


class _Builder:
    def __init__(self, events: Iterator[Any], name: str, path: Path, problems: Problems) -> None:
        self.events, self.name, self.path, self.problems = events, name, path, problems
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = self.repeated = 0
        # The nodes of one line share their position.
        self.line = Position(name, 0, path)
        # Whether it is between braces, and whether the last node was text without quotes.
        self.braces = self.plain = False

    def at(self, event: Any) -> Position:
        if (line := event.start_mark.line + 1) != self.line.line:
            self.line = Position(self.name, line, self.path)
        return self.line

    def document(self) -> Any:
        root: Any = ""
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, 0)
                if root != "" and node != "":
                    raise refusal(
                        self.at(event),
                        Text("“---”之后开始了第二个文档", "a second document starts after '---'"),
                        Text("请删除该分隔行，或另存为一个文件", "remove that line, or give it its own file"),
                    )
                root = root if node == "" else node
        return root

    def node(self, event: Any, depth: int) -> Any:
        at, before, kind = self.at(event), self.nodes, type(event)
        if kind is yaml.AliasEvent:
            return self.alias(str(event.anchor), at)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            self.problems.add(
                at, Text("不支持标签“{tag}”", "the tag '{tag}' is not allowed"), _QUOTE, tag=event.tag
            )
        if depth > DEEPEST:
            raise refusal(
                at,
                Text("嵌套超过 {most} 层", "this is nested more than {most} deep"),
                Text("请检查括号和缩进", "check the brackets and indentation"),
                most=DEEPEST,
            )
        self.nodes += 1
        node: Scalar | Items | Keyed
        if kind is yaml.ScalarEvent:
            node = Scalar("" if not event.style and event.value in ("~", "null") else event.value)
            if self.braces and not event.style and (key := _SWALLOWED_KEY.search(node)):
                self.swallowed(key[1], at)
        elif kind is yaml.SequenceStartEvent:
            node = Items(self.children(depth))
        else:
            outer, self.braces = self.braces, bool(event.flow_style)
            node = self.mapping(at, depth)
            node.braces, self.braces = self.braces, outer
        node.at, self.plain = at, kind is yaml.ScalarEvent and not event.style
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - before
        return node

    def children(self, depth: int) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self.node(event, depth + 1)

    def mapping(self, at: Position, depth: int) -> Keyed:
        mapping, merged = Keyed(at), []
        children = self.children(depth)
        for key in children:
            plain, value = self.plain, next(children)
            if self.braces and plain and self.plain and value == "" and (pair := _JOINED_PAIR.fullmatch(key)):
                key, value = scalar(pair[1], key.at), self.unjoined(pair[2], key.at)
            if not isinstance(key, Scalar):
                self.problems.add(
                    key.at, Text("键不能是列表或映射", "a key cannot be a list or a mapping"), _QUOTE
                )
            elif key == "<<" and all(isinstance(v, Keyed) for v in _listed(value)):
                merged += _listed(value)
            elif key in mapping:
                given_twice(self.problems, key, key.at, mapping.key_at[key])
            else:
                mapping[str(key)], mapping.key_at[key] = value, key.at
        for other in merged:
            for key, value in other.items():
                mapping.setdefault(key, value)
                mapping.key_at.setdefault(key, other.key_at[key])
        return mapping

    def unjoined(self, text: str, at: Position) -> Scalar:
        if quoted := re.fullmatch(r"([\"'])((?:(?!\1).)*)\1", text):
            return scalar(quoted[2], at)
        if key := _FURTHER_KEY.search(text):
            self.swallowed(key[1] or key[2], at)
        return scalar("" if text in ("~", "null") else text, at)

    def swallowed(self, key: str, at: Position) -> None:
        what = Text("“{key}”成了前一个值的一部分", "'{key}' has become part of the value before it")
        self.problems.add(at, what, _PLAIN_MARKS, key=key)

    def alias(self, anchor: str, at: Position) -> Any:
        if anchor not in self.anchors:
            raise refusal(
                at, Text("“*{name}”没有对应的锚点", "'*{name}' names no anchor"), _QUOTE, name=anchor
            )
        node, size = self.anchors[anchor]
        self.nodes += size
        self.repeated += size
        if self.repeated > MOST_REPEATED:
            raise refusal(
                at,
                Text("别名展开后超过 {most} 个值", "aliases repeat more than {most} values"),
                Text("请减少别名的嵌套", "nest fewer of them"),
                most=MOST_REPEATED,
            )
        return node


def _listed(node: Any) -> list[Any]:
    return node if isinstance(node, list) else [node]


def _syntax(error: yaml.YAMLError, text: str, name: str, path: Path) -> InputError:
    lines = text.split("\n")
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        found, why = min(error.problem_mark.line, len(lines) - 1), error.problem or ""
        opened = min(error.context_mark.line, found) if error.context_mark else max(found - 1, 0)
        # An unclosed bracket or quote, or a lost colon, shows only on a later line.
        late = any(word in (error.context or "") for word in ("flow", "quoted", "simple key"))
        suspects = [opened, found] if late else [found, max(found - 1, 0)]
    else:
        bad = yaml.reader.Reader.NON_PRINTABLE.search(text)
        suspects, why = [text.count("\n", 0, bad.start() if bad else 0)], "control character"
    line, cure = next(
        ((number, cure) for number in suspects if (cure := _likely_cure(lines[number]))),
        (
            suspects[0],
            Text(
                "请检查缩进、括号和引号；含“: ”“#”等符号的文字要加引号",
                "check indentation, brackets and quotes; text that holds ': ' or '#' needs quotes",
            ),
        ),
    )
    what = Text("YAML 语法错误（{why}）", "this is not valid YAML ({why})")
    return refusal(Position(name, line + 1, path), what, cure, why=why)


def _likely_cure(line: str) -> Text | None:
    if any(c != " " for c in line[: len(line) - len(line.lstrip())]):
        return Text(
            "缩进只能用半角空格，不能用制表符或全角空格", "indent with plain spaces, not tabs or wide spaces"
        )
    code = line.partition("#")[0]
    if any(f":{space}" in code for space in "\u00a0\u3000"):
        return Text(
            "冒号后要用普通的半角空格", "put a plain space after the colon, not a wide or no-break one"
        )
    if "：" in code.partition(": ")[0] or (
        re.search(r"[{\[｛［]", code) and re.search("[，；、：｛｝［］]", code)
    ):
        return _PLAIN_MARKS
    if line.startswith("```"):
        return Text("请删除复制时带入的 ``` 行", "remove the ``` lines that came with the copy")
    return None
