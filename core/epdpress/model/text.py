"""Text in Chinese and English."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

Lang = Literal["zh", "en"]
LANGUAGES: tuple[Lang, ...] = ("zh", "en")
# For a class of a regular expression: Chinese, Japanese and Korean script, and full-width forms.
WIDE = "\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\U00020000-\U0003ffff"


@dataclass(frozen=True, slots=True)
class Text:
    """One thing said in both languages. It is always plain text, never markup."""

    zh: str
    en: str

    @staticmethod
    def of(value: object) -> "Text":
        """A Text as it is; anything else as the same words in both languages."""
        return value if isinstance(value, Text) else Text(str(value), str(value))

    @staticmethod
    def join(parts: Iterable[object], separator: "Text | str | None" = None) -> "Text":
        """The parts as a list in prose, or with the separator given."""
        between = Text("、", ", ") if separator is None else Text.of(separator)
        texts = [Text.of(part) for part in parts]
        return Text(between.zh.join(t.zh for t in texts), between.en.join(t.en for t in texts))

    def __getitem__(self, lang: Lang) -> str:
        return self.zh if lang == "zh" else self.en

    def __add__(self, other: "Text | str") -> "Text":
        other = Text.of(other)
        return Text(self.zh + other.zh, self.en + other.en)

    def __radd__(self, other: str) -> "Text":
        return Text.join((other, self), "")

    def __str__(self) -> str:
        return self.en

    def format(self, **values: object) -> "Text":
        """Fill `{name}` slots, each language with its own side of any Text value. No values, no change."""
        if not values:
            return self
        texts = {name: Text.of(value) for name, value in values.items()}
        return Text(
            self.zh.format(**{name: text.zh for name, text in texts.items()}),
            self.en.format(**{name: text.en for name, text in texts.items()}),
        )


@lru_cache(4096)
def fold(name: str) -> str:
    """A name without the differences that typing makes: width, letter case and spacing."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


@lru_cache(16384)
def text_width(text: str) -> int:
    """Its width in Latin letters, of which a Chinese character takes two."""
    return len(text) if text.isascii() else len(text) + len(re.findall(f"[{WIDE}]", text))


def closest(word: str, choices: Iterable[str], most: int = 3) -> list[str]:
    """The choices that a misspelt word may have meant, best first."""
    import difflib

    folded = {fold(choice): choice for choice in choices}
    return [folded[match] for match in difflib.get_close_matches(fold(word), folded, most, 0.6)]
