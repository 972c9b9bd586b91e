// One document of one version, in one language. epdpress puts document.json and images/ beside this file.

#import "style.typ": *
#import "text.typ": *
#import "blocks.typ"
#import "front.typ"
#import "sheet.typ": footer, header, headings, watermark
#import "tables.typ": tabular
#import "turned.typ": turned

#let issued = data.metadata.date
#set document(
  title: data.metadata.title,
  author: if data.metadata.author == "" { () } else { data.metadata.author },
  date: if issued != none { datetime(year: issued.at(0), month: issued.at(1), day: issued.at(2)) },
)
#set text(
  font: serif,
  size: body-size,
  fill: ink,
  lang: data.lang,
  region: if chinese { "CN" },
  hyphenate: false,
  fallback: false,
  top-edge: 0.8em,
  bottom-edge: -0.2em,
)
#set par(justify: chinese, leading: if chinese { 0.65em } else { 0.35em }, spacing: 0.9em)
#show strong: set text(font: emphatic)
// GB/T and mg/kg do not break at their stroke.
#show regex("(?-u:\\b)[A-Za-z]{1,4}/[A-Za-z]{1,4}[23²³]?(?-u:\\b|$)"): box
#show math.equation: set text(font: mathematical)
#show title: set text(weight: "regular")
#show title: set block(spacing: 0pt)
#show heading: set text(weight: "regular", size: body-size)
#show heading: it => {
  set text(size: heading-sizes.at(it.level - 1, default: heading-sizes.last()))
  set par(justify: false, leading: 0.4em)
  let number = if it.numbering != none { (it.numbering)() + h(0.8em) }
  block(sticky: true, above: if it.level == 1 { 1.6em } else { 1.4em }, below: 0.85em, heavy(number + it.body))
}

#set page(
  ..paper,
  margin: margin,
  header: header,
  header-ascent: 9mm,
  footer: footer,
  footer-descent: 8mm,
  background: watermark,
)

// A very long document comes as bare parts, and then as a frame that has only its headings, unseen.
#let bare = data.at("bare", default: false)
#set page(header: none, footer: none, background: none) if bare

#let covers = data.blocks.filter(it => it.kind == "cover")
#if covers != () { front.cover(covers.first()) } else if not bare { front.masthead() }
#if not bare and headings.len() >= if covers == () { 20 } else { 3 } {
  front.contents(headings)
  if covers == () { v(6mm) } else { pagebreak() }
}

#for places in data.at("frame", default: ()) {
  pagebreak()
  for (index, y) in places { place(top, dy: y * 1pt - margin.top, hide(blocks.section(headings.at(index)))) }
}

#let forms = (
  heading: blocks.section,
  paragraph: blocks.paragraph,
  bullets: blocks.bullets,
  note: blocks.note,
  formula: blocks.formula,
  drawing: blocks.drawing,
  picture: blocks.picture,
  tiles: blocks.tiles,
  signatures: blocks.signatures,
  cover: front.cover,
)
#let first-cover = data.blocks.position(it => it.kind == "cover")
#let set-block(index) = {
  let it = data.blocks.at(index)
  if it.at("landscape", default: false) { return turned(it, index) }
  let body = if it.kind in ("table", "facts") { tabular(it, index) } else { forms.at(it.kind)(it) }
  if it.kind == "signatures" and index == data.blocks.len() - 1 { body = blocks.signatures(it, last: true) }
  // A line that leads into something stays with it.
  let next = data.blocks.at(index + 1, default: (kind: none)).kind
  let leads = it.kind == "paragraph" and blocks.brief(it.text) and (
    next in ("formula", "bullets", "signatures") or letters(it.text).len() < 240 and next in ("table", "facts")
  )
  let explained = it.kind == "formula" and next in ("table", "bullets", "paragraph")
  if leads or explained { block(sticky: true, width: 100%, body) } else { body }
}
#for (first, end, landscape) in data.sheets {
  let body = for index in range(first, end) { if index != first-cover { set-block(index) } }
  if landscape { page(flipped: true, margin: (x: 14mm, top: 24mm, bottom: 20mm), body) } else { body }
}
