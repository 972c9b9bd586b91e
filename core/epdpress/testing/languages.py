"""Whether all that a plugin says is said in Chinese and in English."""

import re
import string
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from epdpress.inputs.repository import study_files
from epdpress.inputs.yaml_tree import read_yaml
from epdpress.model.problems import InputError, Problems
from epdpress.model.text import LANGUAGES, Text
from epdpress.model.tree import position
from epdpress.model.units import unit
from epdpress.report.blocks import Span
from epdpress.report.labels import SOFTWARE
from epdpress.rules.assessment import Assessment
from epdpress.testing.trial import Trial, check, page, parts

_CHINESE = re.compile("[一-鿿]+")
# Long enough to be no symbol, and no proper name, nor part of an id or a slot.
_WORD = re.compile(r"(?<![\w./{-])(?=[A-Za-z]*[aeiou])(?:^[A-Z]|[a-z])[a-z]{3,}(?![\w/}-]|\.\w)")


@check
def both_languages_are_complete(trial: Trial) -> Iterator[str]:
    """Every text is in both languages, in the plugin's YAML files and in the output for each study."""
    for path in sorted(trial.layer.home.glob("*.yaml") if trial.layer.home else ()):
        tree = read_yaml(path, path.name, Problems())
        yield from _in_pairs(tree)
        for key, message in (tree.get("messages") or {}).items():
            if isinstance(message, str) and (_CHINESE.search(message) or any(english_words(message))):
                yield f"{position(message)}: the message {key} has one language; write {{zh: ..., en: ...}}"
    for label, inputs in trial.studies():
        found = trial.calculate(inputs)
        own = _not_the_plugins(trial.folders[label], found)
        said = [("the standard's name", trial.layer.name)]
        said += [(f"the check {c.id}", text) for c in found.checks for text in (c.title, c.detail) if text]
        for figure in found.figures.values():
            texts = (figure.title, figure.note, *(given.name for given in figure.inputs))
            said += [(f"the figure {figure.id}", text) for text in texts if text]
        everything = list(parts(trial.documents(found)))
        verbatim = {
            f"{at}.text" for at, x in everything if isinstance(x, Span) and x.style in ("code", "math")
        }
        said += [(page(at), x) for at, x in everything if isinstance(x, Text) and at not in verbatim]
        told = set()
        for where, text in said:
            if text not in told and (lacking := _lacking(text, own)):
                told.add(text)
                yield f"{where}: no {lacking} for {text.en or text.zh!r}"


def _not_the_plugins(folder: Path, found: Assessment) -> str:
    """The words of a study, a data set or a method's citation may be in one language."""
    files = {*study_files(folder), *folder.rglob("*.csv")}
    typed = [path.read_bytes().decode(errors="replace") for path in files]
    return repr((typed, found.study, found.inputs.methods, found.results.datasets, SOFTWARE)).lower()


def _lacking(text: Text, own: str) -> str:
    if any(run not in own for run in _CHINESE.findall(text.en)) or (_CHINESE.search(text.zh) and not text.en):
        return "English"
    untranslated = text.zh in (text.en, "") and not _CHINESE.search(text.zh)
    return (
        "Chinese" if untranslated and any(word.lower() not in own for word in english_words(text.en)) else ""
    )


def english_words(text: str) -> Iterator[str]:
    for word in _WORD.findall(text):
        try:
            unit(word)
        except InputError:
            yield word


def _in_pairs(node: Any) -> Iterator[str]:
    if isinstance(node, dict) and node and set(node) <= set(LANGUAGES):
        zh, en = (str(node.get(lang, "")) for lang in LANGUAGES)
        if not (zh and en):
            yield f"{position(node)}: {'en' if zh else 'zh'} is missing"
        elif _slots(zh) != _slots(en):
            yield f"{position(node)}: zh has the slots {_slots(zh)}, and en {_slots(en)}"
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from _in_pairs(child)


def _slots(text: str) -> list[str]:
    try:
        return sorted({field for _, field, _, _ in string.Formatter().parse(text) if field})
    except ValueError:
        return ["a lone brace"]
