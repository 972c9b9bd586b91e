from pathlib import Path

import click

from epdpress.cli.common import PATH, language, open_host, say, standard_for
from epdpress.model.problems import refusal
from epdpress.model.text import Text


@click.command("forms")
@click.argument("study", type=PATH, required=False)
@click.option("--standard", "name", metavar="ID", help="See `epdpress standards`.")
@click.option("-o", "--output", type=PATH, help="A folder; with --standard also an .xlsx file.")
@click.option("--example", is_flag=True, help="Fill in the starter's illustrative figures.")
def command(study: Path | None, name: str | None, output: Path | None, example: bool) -> None:
    """Write a workbook to fill in, in the language of --lang: a standard's forms, or a STUDY's next year.

    A new or empty folder also gets a study that reads the workbook. Nothing is overwritten.
    """
    if study and not (name or example):
        _next_year(study, output)
    elif name and not study:
        _blank(name, output, example)
    else:
        raise refusal(
            None,
            Text("请给出一个标准或一个研究项目", "give either a standard or a study"),
            Text(
                "空白表格用 epdpress forms --standard ID，下一年的表格用 epdpress forms 研究项目",
                "`epdpress forms --standard ID` writes blank forms, and `epdpress forms STUDY` next year's",
            ),
        )


def _blank(name: str, output: Path | None, example: bool) -> None:
    from epdpress.publish.forms.write import WORKBOOK, write_forms

    written = write_forms(standard_for(name, output or Path()), language(), output or Path(WORKBOOK), example)
    if len(written) > 1:
        done = Text(
            "已在 {folder} 中创建研究项目。请填写 {file}，再运行 epdpress check。",
            "Created a study in {folder}. Fill in {file}, then run `epdpress check` on it.",
        )
    else:
        done = Text(
            "已写出 {path}。填好后放入项目文件夹，从 study.yaml 删去表中已有的项，再加入：\n{line}",
            "Wrote {path}. Once it is filled in, put it in the study's folder, remove from study.yaml "
            "what it gives, and add this line:\n{line}",
        )
    say(done, folder=output, file=WORKBOOK, path=written[0], line=f"forms: {written[0].name}")


def _next_year(study: Path, output: Path | None) -> None:
    from epdpress.host.pipeline import load, one_study
    from epdpress.publish.forms.next_year import first_day, refuse_a_range, write_next_year
    from epdpress.publish.forms.write import WORKBOOK

    refuse_a_range(study := one_study(study))
    inputs = load(study, open_host(every=False))
    first, old = first_day(inputs), inputs.folder.resolve()
    year = first.year if first else "next"
    folder = output or old.with_name(f"{old.name.removesuffix(f'-{first.year - 1}' if first else '')}-{year}")
    left = write_next_year(inputs, language(), folder).left
    done = Text(
        "已在 {folder} 中创建下一年的研究项目。请填写 {file}，再运行 epdpress check。"
        "study.yaml 中的文字和供应商数据沿用上年，请核对。",
        "Created next year's study in {folder}. Fill in {file}, then run `epdpress check` on it. "
        "The texts and suppliers' figures in study.yaml are last year's, so review them.",
    )
    say(done, folder=folder, file=WORKBOOK)
    if left:
        also = Text("以下各项中的数值也沿用上年：{keys}", "So are the figures under: {keys}")
        say(also, keys=Text.join(left))
