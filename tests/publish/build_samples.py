"""Small portfolios, and builds of them that are quick and tell what they had to do."""

from types import SimpleNamespace

import pytest

from epdpress.host import build as building
from epdpress.host import ranges
from epdpress.host.code import Code
from epdpress.host.plugins import Host
from epdpress.publish import material, pages
from publish.site_samples import contents, copy_sources
from support import PROJECTS, study, write

ROWS = """
processes:
  - id: kiln
    stage: production
    products: [{name: p, amount: 1 kg}]
    inputs: [{name: power, amount: 2 kWh, from: shared/power}]
    emissions:
      - {name: CO2, to: air, amount: %s kg}
      - {name: CH4, to: air, amount: <0.01 kg}
"""
LIBRARY = """
format: 1
id: shared
version: 1
title: Shared
processes:
  - id: power
    products: [{name: power, amount: 1 kWh}]
    emissions: [{name: CO2, to: air, amount: %s kg}]
"""
PICTURE = (PROJECTS / "waste-steam" / "plant.png").read_bytes()
SETTINGS = {"languages": ["en"], "libraries": ["../data/shared.yaml"], "logo": "logo.png"}


def portfolio(root, names="ab"):
    """Each study warns at rows.yaml:8, and names a library and evidence outside its folder."""
    (root / ".git").mkdir(parents=True)
    write(root / "epd" / "epdpress.yaml", SETTINGS)
    write(root / "data" / "shared.yaml", LIBRARY % 0.5)
    write(root / "data" / "meter.txt", "reading 1")
    (root / "epd" / "logo.png").write_bytes(PICTURE)
    for name in names:
        study(root / "epd" / name, ROWS % 3, evidence=["../../data/meter.txt"], disclosure="open")
    return root / "epd"


@pytest.fixture
def quick(monkeypatch, tmp_path):
    """Builds in this process, with a cache, to the pages' sources. Drawings are only their data."""
    monkeypatch.setenv("EPDPRESS_CACHE", str(tmp_path / "cache"))
    state = SimpleNamespace(
        code=Code("code", stale=False), calculated=[], written=[], cache=tmp_path / "cache"
    )
    calculate = ranges.calculate_all

    def calculating(inputs, host):
        state.calculated.append(inputs.folder.name)
        return calculate(inputs, host)

    def writing(source, target):
        state.written.append(target.parent.name)
        copy_sources(source, target)

    def build(path, target=tmp_path / "site", host=None, **options):
        state.calculated, state.written = [], []
        warnings = building.build(path, target, host or Host(), **{"jobs": 1, "downloads": False} | options)
        return contents(target), [warning.render("en") for warning in warnings]

    monkeypatch.setattr(ranges, "calculate_all", calculating)
    monkeypatch.setattr(material, "build", writing)
    monkeypatch.setattr(pages, "_svg", lambda *given: f'<svg width="9pt">{given}</svg>'.encode())
    for module in ("build", "merge"):
        monkeypatch.setattr(f"epdpress.host.{module}.installed_code", lambda: state.code)
    state.build = build
    return state
