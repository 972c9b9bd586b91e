"""Tornado charts, Sankey diagrams, histograms and intervals."""

import io
import random
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from epdpress.model.text import Text
from epdpress.publish.block_checks import check_blocks
from epdpress.publish.downloads.pdf.fonts import Fonts
from epdpress.publish.releases import codec
from epdpress.report.blocks import Branch, Document, Histogram, Interval, Intervals, Sankey, Swing, Tornado
from epdpress.report.drawing import PAGE, PHONE, alternative, draw, fits_a_phone, svg
from epdpress.report.drawing.canvas import Ribbon
from epdpress.report.drawing.colours import INK
from epdpress.report.drawing.lettering import wrap
from epdpress.report.drawing.sankey import BURDEN, CREDIT
from report.test_drawing import LONG, assert_legible, bars, chart, network, said, shapes

T = Text.of
pytestmark = pytest.mark.filterwarnings("error")


def tornado(base, *ends, name=None):
    swings = tuple(Swing(name or T(f"r{n}"), *pair) for n, pair in enumerate(ends))
    return Tornado(T("C"), base, swings, (T("low"), T("high")), T("kg"))


def joined(name, *parts):
    return Branch(T(name), sum(part.value or 0 for part in parts), parts)


def tree(chance, levels):
    name = chance.choice([LONG, T("coal"), Text("电", "power")])
    if not levels or chance.random() < 0.3:
        return Branch(name, chance.choice([None, 0, -2.5e-7, -81, 1, 640]))
    return joined(name, *(tree(chance, levels - 1) for _ in range(chance.randint(1, 3))))


SANKEY = Sankey(
    T("C"),
    joined("p", joined("mill", Branch(T("coal"), 6), Branch(T("heat"), -2)), Branch(T("ink"), None)),
    T("kg"),
)
HISTOGRAM = Histogram(T("C"), (1.0, 2.0, 3.0, 4.0), (10, 40, 0), ((T("Result"), 2.5),), T("kg"))
INTERVALS = Intervals(T("C"), (Interval(T("a"), -3, -2, 1), Interval(T("b"), 1, 2, 3)), 0, T("kg"))
EACH = [tornado(10, (8, 13)), SANKEY, HISTOGRAM, INTERVALS]


def test_a_tornados_bars_start_at_the_base_and_keep_their_colour_on_either_side():
    canvas = draw(tornado(10, (8, 13), (11, 9)), "en")
    (low, credit_low), (high, credit_high) = bars(canvas, 0), bars(canvas, 1)
    assert low.right == pytest.approx(high.x) == pytest.approx(credit_low.x)
    assert credit_high.right == pytest.approx(high.x)
    assert [box.width / credit_low.width for box in (low, high)] == pytest.approx([2, 3])


def test_ends_on_one_side_do_not_hide_each_other_and_an_unknown_one_is_said():
    canvas = draw(tornado(10, (11, 13), (None, 9)), "en")
    assert bars(canvas, 0)[0].bottom <= bars(canvas, 1)[0].y
    assert len(bars(canvas, 0)) == 1 and "not assessed" in said(canvas)


def test_a_small_swing_gets_the_digits_that_tell_it_from_the_base():
    assert {"999.8", "1000.2"} <= set(said(draw(tornado(1000, (999.8, 1000.2)), "en")))


def test_ribbons_are_in_proportion_and_fill_the_bar_that_they_enter():
    canvas = draw(SANKEY, "en")
    mill, coal, heat, _ = (mark for mark in canvas.marks if isinstance(mark, Ribbon))
    assert [coal.thickness / heat.thickness, mill.thickness / heat.thickness] == pytest.approx([3, 2])
    assert (coal.colour, heat.colour) == (BURDEN, CREDIT)
    bar = next(shape.box for shape in shapes(canvas) if shape.box.x == coal.end[0])
    assert (bar.y, bar.bottom) == pytest.approx((coal.end[1], heat.end[1] + heat.thickness))
    assert {"p: 4.00 kg", "heat: -2.00", "ink: not assessed"} <= set(said(canvas))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("lang, width", [("en", PAGE), ("zh", PAGE), ("en", PHONE), ("zh", PHONE)])
def test_no_label_of_a_sankey_is_clipped_or_covered(seed, lang, width):
    assert_legible(draw(Sankey(T(""), tree(random.Random(seed), 5), T("kg")), lang, width))


def test_a_sankey_that_a_phone_would_shorten_is_scrolled():
    assert fits_a_phone(SANKEY) and "coal: 6.00" in said(draw(SANKEY, "en", PHONE))
    assert not fits_a_phone(Sankey(T(""), joined("q", SANKEY.root)))


@pytest.mark.parametrize("lang, width", [("en", PAGE), ("zh", PAGE), ("en", PHONE), ("zh", PHONE)])
@pytest.mark.parametrize("scale", [0, 1, -3e-14, 7e11])
def test_no_label_about_a_base_is_clipped_or_covered(lang, width, scale):
    ends = [(scale / 2, 2 * scale), (scale, scale), (None, None), (3 * scale, 2 * scale)]
    low, middle, high = sorted((scale, 2 * scale, 3 * scale))
    marks = ((LONG, low), (T("a"), low), (T("b"), high))
    for block in (
        tornado(scale, *ends, name=LONG),
        Intervals(T(""), (Interval(LONG, low, middle, high),) * 3, 0),
        Histogram(T(""), (low, middle, high), (1, 100000), marks),
    ):
        assert_legible(draw(block, lang, width))


def test_a_histograms_bars_and_an_intervals_point_stand_at_their_values():
    first, second = bars(draw(HISTOGRAM, "en"), 2)
    assert second.height == pytest.approx(4 * first.height)
    canvas = draw(INTERVALS, "en")
    (wide, narrow), dots = bars(canvas, 0), [shape.box for shape in shapes(canvas) if shape.fill == INK]
    assert (wide.width, wide.right) == pytest.approx((2 * narrow.width, narrow.x))
    assert dots[0].centre == pytest.approx(wide.x + wide.width / 4)


@pytest.mark.parametrize("figure", ["-328", "2.50E-07", "-2.50E-07*"])
@pytest.mark.parametrize("before", ["生物碳：", "carbon: "])
def test_a_line_never_ends_inside_a_number(before, figure):
    for width in range(50, 110, 2):
        assert any(figure in line for line in wrap(before + figure, width).lines)


def test_alternatives_say_what_is_drawn():
    assert [alternative(block, "en") for block in EACH] == [
        "C. Base: 10.0 kg. r0: low → 8.00 kg; high → 13.0 kg",
        "C. p 4.00 kg, from: mill 4.00 kg; ink not assessed. mill 4.00 kg, from: coal 6.00 kg; heat -2.00 kg",
        "C. 50 draws from 1.00 to 4.00 kg, most often between 2.00 and 3.00 kg. Result: 2.50 kg",
        "C. a: -2.00 kg (-3.00 to 1.00). b: 2.00 kg (1.00 to 3.00)",
    ]


def test_drawings_come_back_from_a_release_as_they_went_in():
    document = Document("a", T("A"), tuple(EACH))
    assert codec.loads(Document, codec.dumps(document)) == document
    check_blocks(document, {})


@pytest.mark.parametrize(
    "block, why",
    [
        (Sankey(T(""), Branch(T("p"), 5, (Branch(T("a"), 4.99),))), "do not add up"),
        (tornado(1, (float("inf"), 2)), "not finite"),
        (Histogram(T(""), (1, 2), (1, 1)), "one edge more"),
        (Histogram(T(""), (2, 1), (1,)), "must rise"),
        (Histogram(T(""), (1, 2), (-1,)), "out of range"),
        (Intervals(T(""), (Interval(T(""), 1, 3, 2),), 0), "out of order"),
    ],
)
def test_what_cannot_be_true_is_neither_drawn_nor_read_from_a_release(block, why):
    with pytest.raises(ValueError, match=why):
        draw(block, "en")
    with pytest.raises(ValueError, match=why):
        check_blocks(block, {})


@pytest.mark.parametrize("block", [*EACH, chart("shares", [1] * 9, name=LONG), network(1, 6)])
def test_the_svg_looks_like_the_figure_that_matplotlib_paints(block, tmp_path):
    import typst

    ElementTree.fromstring(svg(block, "zh"))
    ElementTree.fromstring(drawn := draw(block, "zh").svg(for_pdf=True))
    (tmp_path / "a.svg").write_bytes(drawn)
    (tmp_path / "a.typ").write_text('#set page(width: auto, height: auto, margin: 0pt)\n#image("a.svg")')
    ours = typst.compile(str(tmp_path / "a.typ"), format="png", ppi=216, font_paths=Fonts([]).book)
    draw(block, "zh").figure().savefig(theirs := io.BytesIO(), dpi=216, format="png")

    def ink(data):
        image = Image.open(io.BytesIO(data)).convert("RGBA")
        flat = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("L")
        return 255 - np.asarray(flat.resize((60, 24), Image.Resampling.BOX), float)

    assert np.corrcoef(ink(ours).ravel(), ink(theirs.getvalue()).ravel())[0, 1] > 0.97
