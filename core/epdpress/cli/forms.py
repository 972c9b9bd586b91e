from pathlib import Path

import click

from epdpress.cli.common import PATH, language, say, standard_for
from epdpress.model.text import Text


@click.command("forms")
@click.option("--standard", "name", metavar="ID", required=True, help="See `epdpress standards`.")
@click.option("-o", "--output", type=PATH, help="An .xlsx file or a folder; by default ./forms.xlsx.")
@click.option("--example", is_flag=True, help="Fill in the starter's illustrative figures.")
def command(name: str, output: Path | None, example: bool) -> None:
    """Write a standard's data collection tables as a workbook, in the language of --lang.

    A new or empty folder also gets a study that reads the workbook. Nothing is overwritten.
    """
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
