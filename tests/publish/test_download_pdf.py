"""The PDFs of real studies say what the site says, and no more."""

import html
import os
import re
import subprocess
import sys
from functools import cache

import pytest

from epdpress.host.editions import edition
from epdpress.host.pipeline import calculate, load
from epdpress.host.plugins import Host
from epdpress.publish.downloads import pdf
from epdpress.publish.downloads.pdf.fonts import Fonts
from epdpress.publish.pages import Pages
from epdpress.publish.releases import codec, list_releases
from epdpress.publish.releases.editions import read_edition
from epdpress.publish.templates import Templates
from epdpress.report import blocks as b
from epdpress.report.download import Imprint
from publish import site_samples
from publish.pdf_reading import make, missing_glyphs, pages, read, squeezed, text
from support import PROJECTS, ROOT, study

FIXTURES = ROOT / "tests" / "fixtures" / "format-1"
EXAMPLES = sorted(path.parent.name for path in PROJECTS.glob("*/study.yaml"))
NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:E[-+]\d+)?")


def edition_of(folder, confidential=False):
    host = Host()
    return edition(calculate(load(folder, host), host), host, confidential)


@cache
def example(name):
    return edition_of(PROJECTS / name)


def test_each_document_is_offered_in_each_language_under_a_telling_name():
    offers = pdf.offer(site_samples.released("1.0"), Imprint(languages=("zh",)))
    assert [(offer.name, offer.document, offer.lang) for offer in offers] == [
        ("steam-1.0-index-zh.pdf", "index", "zh"),
        ("steam-1.0-report-zh.pdf", "report", "zh"),
    ]


def test_offering_loads_nothing_heavy():
    code = "import sys, epdpress.publish.downloads.pdf; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert not {"typst", "matplotlib", "PIL", "segno"} & set(loaded.split())


@pytest.mark.parametrize(
    "name, which, lang",
    [("waste-steam", "epd", "zh"), ("waste-steam", "epd", "en"), ("green-pvc", "assessment-report", "zh")],
)
def test_the_figures_captions_and_headings_are_the_sites(name, which, lang):
    made = example(name)
    document = next(document for document in made.documents if document.id == which)
    site, reader = Pages(made, Templates(lang, None)), read(made, which, lang)
    page = "".join(site.block(block) for block in document.blocks if isinstance(block, b.Table | b.Facts))
    on_site = NUMBER.findall(html.unescape(" ".join(re.findall('<span class="number">([^<]*)', page))))
    in_pdf = iter(NUMBER.findall(" ".join(pages(reader))))
    assert len(on_site) > 150
    # Each is looked for after the one before it, and whole, so a broken number is not found.
    assert [number for number in on_site if number not in in_pdf] == []
    names = [block.text for block in document.blocks if isinstance(block, b.Heading)]
    names += [block.caption for block in document.blocks if getattr(block, "caption", None)]
    whole = text(reader)
    assert [name[lang] for name in names if squeezed(name[lang]) not in whole] == []
    assert missing_glyphs(reader) == 0


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_character_and_formula_of_an_example_has_its_glyphs(name):
    said = "".join(codec.dumps(document).decode() for document in example(name).documents)
    letters = "".join(sorted(set(said) - {"\n"}))
    assert re.search("[一-鿿]", letters) and Fonts(()).legible(letters) == letters
    blocks = [block for document in example(name).documents for block in document.blocks]
    formulas = dict.fromkeys(block for block in blocks if isinstance(block, b.Formula))
    styled = [
        b.Paragraph(b.Span(site_samples.T(letters), style)) for style in ("plain", "strong", "code", "pass")
    ]
    reader = read(site_samples.with_blocks(*styled, *formulas), "index", "zh")
    assert missing_glyphs(reader) == 0 and "[U+" not in text(reader)


def test_a_results_only_study_keeps_its_secrets(tmp_path):
    folder = study(
        tmp_path / "secret",
        """
        processes:
          - id: make
            stage: production
            products: [{name: p, amount: 1 kg}]
            inputs: [{name: q, amount: 7.3917 kg, source: Hidden Supplier}]
          - id: supply
            products: [{name: q, amount: 1 kg}]
            emissions: [{name: CO2, to: air, amount: 2 kg}]
        """,
    )

    def everything(made):
        readers = [read(made, document.id, lang) for document in made.documents for lang in ("zh", "en")]
        # Most lie in compressed streams of objects.
        objects = [r.get_object(number) for r in readers for number in (*r.xref[0], *r.xref_objStm)]
        assert "/StructElem" in repr(objects)
        return "".join(map(text, readers)) + squeezed(repr(objects))

    public, whole = everything(edition_of(folder)), everything(edition_of(folder, confidential=True))
    # 7.3917 kg at 2 kg each.
    assert "14.8" in public
    for secret in ("7.3917", "HiddenSupplier", "rows.yaml"):
        assert secret in whole and secret not in public
    assert "CONFIDENTIAL" in whole and "CONFIDENTIAL" not in public


def test_another_process_with_other_fonts_and_clock_makes_the_same_bytes(tmp_path):
    code = (
        "import sys; from publish import pdf_reading as p, site_samples as s\n"
        "sys.stdout.buffer.write(p.make(s.hostile(), url='https://example.com/a/'))"
    )
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    other = {
        "PYTHONPATH": str(ROOT / "tests"),
        "PYTHONHASHSEED": "7",
        "TZ": "Asia/Shanghai",
        "SOURCE_DATE_EPOCH": "86400000",
        "FONTCONFIG_FILE": str(tmp_path / "fonts.conf"),
    }
    made = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, env=os.environ | other, check=True
    )
    assert made.stdout == make(site_samples.hostile(), url="https://example.com/a/")
    assert b"epdpress-" not in made.stdout


def test_a_release_of_format_1_renders():
    first = read_edition(list_releases(FIXTURES / "kiln")[0], confidential=False)
    for document in first.documents:
        reader = read(first, document.id, "zh", standing="withdrawn")
        assert first.issue.fingerprint in text(reader) and missing_glyphs(reader) == 0
        assert reader.metadata.creation_date.date() == first.issue.issued
    # The kiln's CO2, and 40 kWh at 0.5 kg.
    assert "170kg" in text(read(first))


def test_every_stored_kind_of_block_renders():
    stored = codec.loads(b.Document, (FIXTURES / "blocks.json").read_bytes())
    kiln = read_edition(list_releases(FIXTURES / "kiln")[0], confidential=False)
    keys = [getattr(block, key, "") for block in stored.blocks for key in ("file", "picture", "logo")]
    files = dict.fromkeys(filter(None, keys), kiln.files["砖.png"])
    whole = text(read(site_samples.with_blocks(*stored.blocks, files=files)))
    captions = [block.caption.en for block in stored.blocks if getattr(block, "caption", None)]
    assert captions and all(squeezed(caption) in whole for caption in captions)
