"""A target in words, as a page names it: `窑炉 · 煤 · 上游过程` for `processes.kiln.inputs.coal.from`."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

import yaml

from epdpress.inputs.targets import OTHER_PARTS, PARAMETERS, PART, InputField
from epdpress.model.process import Process, Row, Transport
from epdpress.model.standard import Inputs, Standard
from epdpress.model.text import Text


@cache
def _read(path: Path) -> dict[str, Text]:
    """A word is Chinese, where the key itself reads as English, or a pair."""
    given = yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))["keys"]
    pairs = {k: (v, k.replace("_", " ")) if isinstance(v, str) else v for k, v in given.items()}
    return {key: Text(*pair) for key, pair in pairs.items()}


def standard_words(standard: Standard) -> dict[str, Text]:
    """Those of any study, and those of each layer's `keys.yaml`."""
    own = (Path(__file__).with_name(name) for name in ("general_keys.yaml", "keys.yaml"))
    return {key: word for path in (*own, *standard.files("keys.yaml")) for key, word in _read(path).items()}


def key_words(inputs: Inputs) -> Mapping[str, Text]:
    """The standard's, and the study's parameters as `=name`."""
    named = {f"={name}": word for name, word in inputs.study.parameter_names.items()}
    return standard_words(inputs.standard) | named


def lineage(slot: InputField) -> list[InputField]:
    return [*lineage(slot.parent), slot] if slot.parent else [slot]


def in_words(slot: InputField, words: Mapping[str, Text], below: InputField | None = None) -> Text:
    """From the top, or from `below` on. A key without a word stays as it is typed."""
    chain = lineage(slot)[len(below.steps) if below else 0 :]
    return Text.join(_parts(chain, words), " · ")


def _parts(chain: list[InputField], words: Mapping[str, Text]) -> Iterator[Text]:
    for n, slot in enumerate(chain):
        value, label, holder = slot.value, slot.steps[-1].label, slot.parent
        after = chain[n + 1].value if n + 1 < len(chain) else None
        if isinstance(value, Process):
            yield value.title
        elif holder and isinstance(holder.value, tuple):
            if not (_numbered(slot) and len(holder.value) == 1):
                yield _entry(slot, words)
        elif holder and holder.route == (PARAMETERS,):
            yield words.get(f"={label.en}", label)
        elif (
            slot.route == (PARAMETERS,)
            and after is not None
            and f"={chain[n + 1].steps[-1].label.en}" in words
        ) or (
            after is not None
            and (
                slot.route == (PART,) or slot.route[:-1] == (OTHER_PARTS,) or _speaks_for_itself(value, after)
            )
        ):
            continue
        elif not (n and holder and isinstance(holder.value, Row) and slot.route[-1] == "amount"):
            yield words.get(label.en, label)


def _speaks_for_itself(holder: object, entry: object) -> bool:
    named = isinstance(holder, tuple) and isinstance(getattr(entry, "name", None), Text)
    return named or isinstance(entry, Process)


def _numbered(slot: InputField) -> bool:
    return isinstance(slot.value, Transport) or slot.steps[-1].label.en.isdigit()


def _entry(slot: InputField, words: Mapping[str, Text]) -> Text:
    label, name = slot.steps[-1].label, getattr(slot.value, "name", None)
    if _numbered(slot):
        return Text("第 {n} 项", "no. {n}").format(n=int(slot.route[-1]) + 1)
    if isinstance(name, Text) and getattr(slot.value, "id", None):
        return name
    return label if isinstance(slot.value, Row) or label.zh != label.en else words.get(label.en, label)
