"""The site's Jinja2 templates, with a user's own laid over them."""

import traceback
from pathlib import Path

import jinja2
from markupsafe import Markup

from epdpress.model.problems import InputError, Position, refusal
from epdpress.model.text import Lang, Text
from epdpress.publish import escape
from epdpress.publish.words import LANGUAGE_NAMES, WORDS


def packaged() -> Path:
    """Inside the package in a wheel; at the repository's root in a checkout."""
    package = Path(__file__).resolve().parents[1]
    inside = package / "site_templates"
    return inside if inside.is_dir() else package.parents[1] / "site_templates"


def check_folder(own: Path | None) -> None:
    if own is not None and not own.is_dir():
        raise refusal(
            Position(str(own)),
            Text("找不到模板文件夹", "there is no such folder of templates"),
            Text("请检查 --templates 后的路径", "check the path after --templates"),
        )


class Templates:
    """For one language. Every value that a template prints is escaped, and a Text is put in that language."""

    def __init__(self, lang: Lang, own: Path | None) -> None:
        self.lang = lang
        self._own = own.resolve() if own else None
        self._folders = [*([self._own] if self._own else []), packaged()]
        self._jinja = jinja2.Environment(
            loader=jinja2.FileSystemLoader(self._folders, encoding="utf-8-sig"),
            autoescape=True,
            finalize=self._printed,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        self._jinja.globals.update(lang=lang, words=WORDS, language_names=LANGUAGE_NAMES)
        self._jinja.filters.update(
            anchor=escape.anchor,
            mathml=escape.mathml_in_html,
            yaml=lambda value: escape.yaml_string(self._printed(value)),
            css=lambda value: escape.css_string(Text.of(value)[lang]),
        )

    def _printed(self, value: object) -> Markup:
        if isinstance(value, Markup):
            return value
        return escape.escape(value if type(value) is str else Text.of(value)[self.lang])

    def render(self, name: str, /, **values: object) -> Markup:
        try:
            return Markup(self._jinja.get_template(name).render(values).strip("\n"))
        except Exception as error:
            if self._own and (at := place_in(self._own, error)):
                raise broken(at, error) from error
            raise

    def theme(self) -> dict[str, Path]:
        """The files under theme/, which the site builder renders or copies, by their names there."""
        return {
            file.relative_to(folder / "theme").as_posix(): file
            for folder in reversed(self._folders)
            for file in sorted((folder / "theme").rglob("*"))
            if file.is_file()
        }


def place_in(folder: Path, error: BaseException) -> Position | None:
    """The line of a template under `folder` that an error came from. Jinja2 puts these in the traceback."""
    if isinstance(error, InputError):
        return None
    if isinstance(error, UnicodeDecodeError):
        for file in sorted(folder.rglob("*")):
            if file.is_file() and error.object and file.read_bytes().endswith(error.object):
                return Position(file.relative_to(folder).as_posix(), 0, file)
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if (file := Path(frame.filename)).is_relative_to(folder) and file.suffix != ".py":
            return Position(file.relative_to(folder).as_posix(), frame.lineno or 0, file)
    return None


def broken(at: Position, error: BaseException) -> InputError:
    return refusal(
        at,
        Text("模板有误：{error}", "the template fails: {error}"),
        Text(
            "请改正并以 UTF-8 保存，或删除此文件以使用内置模板",
            "mend it and save it as UTF-8, or remove it to use the built-in one",
        ),
        error=error,
    )
