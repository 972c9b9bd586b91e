"""Made-up editions for the tests of the site. Every figure is illustrative."""

import shutil
import tempfile
import threading
import time
from contextlib import closing, contextmanager
from dataclasses import replace
from datetime import date
from functools import partial
from html import unescape
from http.client import HTTPConnection
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

from epdpress.host.plugins import Host
from epdpress.host.preview import Preview
from epdpress.host.study_folder import Options
from epdpress.model.text import Text
from epdpress.publish.addresses import check_addresses, check_studies
from epdpress.publish.cache import Cache, Parts
from epdpress.publish.listing import listing
from epdpress.publish.material import build
from epdpress.publish.offers import offered
from epdpress.publish.register import write_register
from epdpress.publish.server import serve
from epdpress.publish.site import Site, SiteSettings, write_files
from epdpress.publish.study import write_study
from epdpress.publish.target import replacing
from epdpress.publish.versions import versions_of
from epdpress.report import blocks as b
from epdpress.report.download import Download
from epdpress.report.edition import Edition, Entry, Headline, Issue, Withdrawal

T = Text.of
PICTURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><path d="M0 0h80v40z"/></svg>'
ONLY_A_TITLE = b'<!doctype html><link rel="icon" href="data:,"><title>Study 0</title>'
HOSTILE = (
    "</title></style></script><script>window.hacked=1</script><img src=x onerror=window.hacked=1> "
    '"\' onmouseover="window.hacked=1 *a* _b_ `c` [d](e) {: .f #g } {{ 7*7 }} {% raw %} '
    "$x^2$ \\ &amp; <!-- | !ENV h --> needle #"
)


def number(text, link=""):
    return b.Span(T(text), "number", link)


def edition(study="steam", version="draft", **changes):
    """With every kind of block but the drawings, which take time."""
    stages = [Text("上游", "Upstream"), Text("核心过程", "Core process"), Text("下游", "Downstream")]
    results = b.Table(
        Text("表 1 环境影响", "Table 1 Environmental impacts"),
        (Text("指标", "Indicator"), Text("单位", "Unit"), *stages, T("A5"), T("C1"), Text("合计", "Total")),
        (
            ((Text("核心指标", "Core indicators")),),
            *(
                (
                    Text(
                        "非生物资源消耗潜力（矿物和金属）", "Abiotic depletion potential, minerals and metals"
                    ),
                    T("kg NMVOC eq"),
                    *[number("-1.23E-05")] * 4,
                    b.Span(T("MND"), "muted"),
                    number("-4.92E-05", "report#trail"),
                )
                for _ in range(45)
            ),
        ),
        (Text("MND：未声明。", "MND: not declared."),),
    )
    summary = (
        b.Tiles((b.Tile(T("GWP"), (number("120", "report#trail"), T(" kg")), T("1 t")),)),
        b.Paragraph(
            Text(
                "生活垃圾焚烧产生的水蒸汽（exergy）。",
                "Steam from incineration (垃圾焚烧，水蒸汽), by exergy.",
            )
        ),
        b.Bullets((b.Span(T("meter.txt"), file="evidence/计量 #1.txt"), T("first line\nsecond line"))),
    )
    report = (
        b.Cover(Text("蒸汽", "Steam"), (T("ISO 14025"),), ((T("No."), T("0001")),), "plant.svg"),
        b.Heading("results", Text("1 结果", "1 Results")),
        results,
        b.Heading("trail", Text("1.1 计算过程", "1.1 Trail"), 2),
        b.Formula(r"\eta = \frac{E_\text{out}}{E_\text{in}}" + r" + R_{1} LCI_{M,r}" * 6, T("(1)")),
        b.Facts(((T("4.6"), b.Span(Text("符合", "met"), "pass")),), T("Checks")),
        b.Note(T("Withheld"), "withheld"),
        b.Picture("plant.svg", Text("图 1 工厂", "Figure 1 The plant")),
        b.Signatures((Text("验证方", "Verifier"),)),
    )
    made = Edition(
        study,
        version,
        Entry(
            Text("蒸汽研究", "Steam study"),
            Text("蒸汽", "Steam"),
            T("Example plant"),
            T("PCR 1"),
            T("2030-01-01"),
            b.Span(Text("符合", "Conforms"), "pass"),
            number("120", "report#trail"),
            illustrative=True,
        ),
        (
            b.Document("index", Text("概要", "Summary"), summary),
            b.Document("report", Text("报告", "Report"), report),
        ),
        (b.Note(Text("草稿，尚未发布", "Draft, not released"), "warning"),),
        {"plant.svg": PICTURE, "evidence/计量 #1.txt": b"reading", "notes.md": b"# {{ kept }}"},
        confidential=False,
    )
    return replace(made, **changes)


def released(version, value=120.0, study="steam", per="1 t", documents=2, **changes):
    headline = Headline(indicator="m/gwp", name=T("GWP"), unit="kg", per=T(per), value=value)
    issue = Issue(
        issued=date(2025, 1, 1),
        until=None,
        note=None,
        verified=False,
        headline=headline,
        fingerprint="f" * 64,
    )
    made = edition(study, version, notices=(), issue=replace(issue, **changes))
    return replace(made, documents=made.documents[:documents])


def with_blocks(*blocks, **changes):
    return edition(documents=(b.Document("index", T("Summary"), blocks),), **changes)


def hostile(text=HOSTILE):
    """The text in every place where a study's words can stand."""
    h = T(text)
    styles = ("plain", "strong", "muted", "code", "pass")
    blocks = (
        b.Cover(h, (h,), ((h, h),), "plant.svg"),
        b.Heading(text, h),
        b.Paragraph(h),
        b.Bullets(tuple(b.Span(h, style, f"index#{text}") for style in styles)),
        b.Note(h),
        b.Formula("x", h),
        b.Facts(((h, h),), h),
        b.Table(h, (h, h), ((h,), (h, h)), (h,)),
        b.Chart(h, "bars", (h,), tuple(b.Series(h, (value,)) for value in (1, None)), h, (h,)),
        b.Chart(h, "shares", (h,), tuple(b.Series(T(n), (1,)) for n in range(9))),
        b.Boundary(h, (b.Zone(h, (h,)),), h, (h,)),
        b.Flowchart(h, (b.Node(text, h), b.Node("b", h)), (b.Arrow(text, "b", h),)),
        b.Picture("plant.svg", h),
        b.Tiles((b.Tile(h, h, h),)),
        b.Signatures((h,)),
    )
    return edition(
        "hostile",
        entry=Entry(h, h, h, h, h, h, h, illustrative=False),
        documents=(b.Document("index", h, blocks), b.Document("other", h, (b.Paragraph(h),))),
        notices=(b.Note(h),),
        confidential=True,
    )


def copy_sources(source, target):
    """A builder that shows what it was given, and is quick."""
    shutil.copytree(source, target, dirs_exist_ok=True, ignore=shutil.ignore_patterns("theme"))


def write(editions, target, builder=build, offer=lambda *_: (), **look):
    """The site of editions that come from no study's folder."""
    look, listings = SiteSettings(**{"title": Text("报告", "Reports"), "languages": ("zh", "en")} | look), []
    check_studies(studies := dict.fromkeys(edition.study for edition in editions))
    with replacing(target) as (new, scratch):
        site = Site(look, builder, scratch)
        for study in studies:
            versions = versions_of(edition for edition in editions if edition.study == study)
            check_addresses(versions.editions)
            downloads = {e.version: offered(offer, look, versions, e) for e in versions.editions}
            write_study(site, versions, downloads, Parts(new / study))
            listings.append(listing(versions, look.languages, downloads, None))
        write_register(site, listings, new, Cache())
    return target


def write_versions(target):
    """1.0 is withdrawn, 1.9 superseded, and 1.10 valid until 2030-06-30. All three were verified."""
    until = Text("有效期至 2030年6月30日", "Valid until 2030-06-30")
    verified = b.Tiles((b.Tile(T("Verification"), b.Span(Text("已核查", "Verified"), "pass"), until),))
    statuses = b.Table(
        T("Requirements"),
        tuple(map(T, ("Clause", "Requirement", "Value", "Limit", "Margin", "Status"))),
        ((T("4.6"), T("A long requirement " * 9), *[number("123456")] * 3, b.Span(T("not met"), "fail")),),
    )
    chain = b.Branch(T("a"), 10.5, (b.Branch(T("b"), 10.5, (b.Branch(T("c"), 10.5),)),))
    more = [b.Heading("checks", T("Checks")), statuses, b.Paragraph(T("Capture of CO₂."))]
    for name in ("fourth", "fifth", "sixth"):
        more += [b.Heading(name, T(name)), *[b.Paragraph(T("Words. " * 150))] * 4]

    def longer(made, *drawings):
        summary, *report = made.documents
        report = [replace(d, blocks=(*d.blocks, *more, *drawings)) for d in report]
        return replace(made, documents=(replace(summary, blocks=(verified, *summary.blocks)), *report))

    gone = Withdrawal(date(2025, 3, 1), Text.of(HOSTILE))
    editions = [
        longer(released("1.0", documents=1, verified=True, withdrawal=gone)),
        longer(released("1.9", verified=True, note=Text.of(HOSTILE))),
        longer(released("1.10", verified=True, until=date(2030, 6, 30))),
        longer(edition(), b.Sankey(T("Supply chain"), b.Branch(T("steam"), 10.5, (chain,)))),
    ]

    def offer(edition, imprint):
        for name in (document.id for document in edition.documents):
            for lang in imprint.languages:
                file = f"{name} #{lang}.pdf"
                yield Download(name=file, label=Text.of("PDF"), write=bytes, document=name, lang=lang)

    return write(editions, target, offer=offer)


def write_register_of_300(target):
    """Study n is steam if n % 3 is 0, resin if 1, fibre if 2. Its figure is 1000 - n, or 4.51 for fibre.

    Every tenth is withdrawn, the next expired in 2020, and the next a draft. Only study 0 has a page.
    """
    kinds = [
        (
            "蒸汽",
            "Steam",
            "示例能源有限公司",
            "Example Energy Co.",
            "1 t",
            "环境产品声明",
            "Product declaration",
        ),
        (
            "聚氯乙烯",
            "PVC resin",
            "示例化工有限公司",
            "Example Chemical Co.",
            "1 t",
            "评价报告",
            "Assessment",
        ),
        (
            "涤纶",
            "Fibre",
            "示例纤维有限公司",
            "Example Fibre Co.",
            "1 kg",
            "产品碳足迹报告",
            "Carbon footprint",
        ),
    ]
    look, listings = SiteSettings(title=Text("报告", "Reports"), languages=("zh", "en")), []
    for n in range(300):
        zh, en, *owner, per, document_zh, document_en = kinds[n % 3]
        fate = [{"withdrawal": Withdrawal(date(2025, 3, 1), T("why"))}, {"until": date(2020, 1, 1)}]
        value = 4.51 if en == "Fibre" else 1000 - n
        made = released("1.0", value, f"s{n}", per, **(fate[n % 10] if n % 10 < 2 else {}))
        headline, standard = made.issue.headline, T(f"PCR {101 + n % 3}")
        words = b.Paragraph(T("An example that saves energy" + (" and captures CO₂" if n == 7 else "")))
        made = replace(
            made,
            entry=replace(
                made.entry,
                title=Text(f"{zh} {n}", f"{en} {n}"),
                product=Text(zh, en),
                owner=Text(*owner),
                standard=standard,
                headline=number(str(value)),
            ),
            documents=(
                b.Document("index", T("Summary"), (words,)),
                b.Document("report", Text(document_zh, document_en), ()),
            ),
            **({"version": "draft", "issue": None} if n % 10 == 2 else {}),
        )
        listings.append(listing(versions_of([made]), look.languages, {made.version: ()}, headline))
    with replacing(target) as (new, scratch):
        write_register(Site(look, build, scratch), listings, new, Cache())
        write_files(new, {f"s0/1.0/{lang}/index.html": ONLY_A_TITLE for lang in look.languages})
    return target


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@contextmanager
def previewing(path, poll=False, templates=None, **options):
    """`serve` on a free port. `told` is the last that the terminal was told."""
    running, stop = SimpleNamespace(address=None, told=None), threading.Event()

    def get(address, **headers):
        with closing(HTTPConnection("127.0.0.1", running.port, timeout=60)) as connection:
            connection.request("GET", address, headers=headers)
            reply = connection.getresponse()
            body = reply.read()
        text = unescape(body.decode(errors="replace")).replace("\xa0", " ")
        return SimpleNamespace(status=reply.status, headers=reply.headers, body=body, text=text)

    with tempfile.TemporaryDirectory() as scratch:
        preview = Preview(path, Host(), Options(**{"downloads": "links"} | options), templates, Path(scratch))
        ready, report = (partial(setattr, running, name) for name in ("address", "told"))
        thread = threading.Thread(target=serve, args=(preview, 0, ready, report, poll, stop), daemon=True)
        thread.start()
        wait_until(lambda: running.address)
        running.port, running.get = urlsplit(running.address).port, get
        try:
            yield running
        finally:
            stop.set()
            thread.join()
