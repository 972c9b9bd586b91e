"""What holds for each bundled standard, with its starters and examples."""

import pytest

from epdpress import testing
from epdpress.host.plugins import Host
from support import PROJECTS, ROOT, SINGLE, read, run

HOST = Host()
EXAMPLES = {folder: read(folder / "study.yaml")["standard"] for folder in map(PROJECTS.joinpath, SINGLE)}
# The reference flow, which is stated with the functional unit.
PUBLISHED = ["plastic.function.mass", "epd.mass"]
# An EPD's content declaration and scenario tables.
PUBLISHED += ["epd.packaging.mass", "epd.modules.A5.inputs.amount", "epd.modules.C1.inputs.amount"]


def test_every_bundled_plugin_loads_and_has_an_example_and_a_page():
    assert not HOST.broken
    assert set(EXAMPLES.values()) == set(HOST.standards)
    assert [name for name in HOST.standards if not (ROOT / "docs/standards" / f"{name}.md").is_file()] == []


@pytest.mark.parametrize("check", testing.CHECKS)
@pytest.mark.parametrize("name", HOST.standards)
def test_a_standard_passes(name, check):
    check(name, *(folder for folder in EXAMPLES if EXAMPLES[folder] == name), published=PUBLISHED)


@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("name", HOST.standards)
def test_new_writes_the_starter_that_was_checked(name, lang, tmp_path):
    def files(folder):
        return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    assert run("new", tmp_path, "--standard", name, "--lang", lang).exit_code == 0
    assert files(tmp_path) == files(HOST.standards[name].starter / lang)
