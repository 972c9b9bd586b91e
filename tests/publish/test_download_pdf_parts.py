"""A very long document is typeset in parts, and must read as one."""

import re
import sys

import pytest

from epdpress.publish.downloads.pdf import memory, parts
from epdpress.report import blocks as b
from publish.pdf_reading import make, pages, read
from publish.site_samples import T, hostile, with_blocks

SECTIONS = 21


def table(name, rows, caption=None):
    body = tuple((T(f"{name}r{n}."), T("x"), T("y"), T("z")) for n in range(rows))
    return b.Table(caption, tuple(map(T, "ABCD")), body, (T(f"Note on {name}."),))


def long_document():
    blocks = [b.Paragraph(b.Span(T("to the end"), link=f"index#节{SECTIONS - 1}"))]
    for n in range(SECTIONS):
        blocks += [b.Heading(f"节{n}", T(f"Section {n}."), 1 + n % 2), table(f"s{n}", 130 if n == 3 else 8)]
    return with_blocks(*blocks)


@pytest.fixture(autouse=True)
def _small_parts(monkeypatch):
    monkeypatch.setattr(parts, "USUAL", 280)


def test_the_parts_read_as_one_document():
    reader = read(long_document())
    texts = pages(reader)
    assert "/Body" in reader.pages[-1]["/Resources"]["/XObject"]
    assert re.findall(r"s\d+r\d+\.|Note on s\d+", "".join(texts)) == [
        said
        for n in range(SECTIONS)
        for said in (*(f"s{n}r{row}." for row in range(130 if n == 3 else 8)), f"Note on s{n}")
    ]
    assert all(f"Page {n} of {len(texts)}" in text and "DRAFT" in text for n, text in enumerate(texts, 1))
    marks = [mark for item in reader.outline for mark in (item if isinstance(item, list) else [item])]
    assert [mark.title for mark in marks] == [f"Section {n}." for n in range(SECTIONS)]
    for n, mark in enumerate(marks):
        page = reader.get_destination_page_number(mark)
        assert f"s{n}r0." in texts[page] and re.search(rf"Section {n}\.[ .]*{page + 1}\n", texts[0])
    (link,) = (each.get_object() for page in reader.pages[1:] for each in page.get("/Annots", ()))
    target = reader.named_destinations[link["/A"]["/D"]]
    assert reader.get_destination_page_number(target) == reader.get_destination_page_number(marks[-1])
    assert make(long_document()) == make(long_document())


@pytest.mark.parametrize("rows, count", [(105, 1), (106, 2)])
def test_a_table_is_cut_beyond_half_as_many_cells_again(rows, count):
    long = {"kind": "table", "columns": [{}] * 4, "rows": [{"heads": False}] * rows, "number": "Table 2"}
    found = parts.split({"blocks": [long], "words": {"continued": " (continued)"}})
    assert len(found) == count and sum(len(part[0]["rows"]) for part in found) == rows
    assert count == 1 or found[1][0]["caption"][0]["text"] == ["Table 2 (continued)"]


def test_a_document_with_a_figure_stays_whole_and_tagged():
    chart = b.Chart(T("Chart"), "bars", (T("a label"),), (b.Series(T("s"), (1.0,)),))
    reader = read(with_blocks(chart, table("s", 260)))
    assert "/StructTreeRoot" in reader.root_object and "a label" in pages(reader)[0]


def test_a_process_of_its_own_gives_the_same_bytes_and_is_not_needed(monkeypatch, tmp_path):
    here, apart, made = make(hostile()), memory.typeset_apart, []
    monkeypatch.setattr(memory, "LARGE", 0)
    monkeypatch.setattr(memory, "typeset_apart", lambda *given: made.append(apart(*given)) or made[-1])
    monkeypatch.chdir(tmp_path)
    (tmp_path / "typst.py").write_text("raise SystemExit(1)", encoding="utf-8")
    assert make(hostile()) == here and made[0]
    monkeypatch.setattr(sys, "executable", str(tmp_path / "none"))
    assert make(hostile()) == here and made[1] is None
