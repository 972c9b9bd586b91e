// Tables, and how they go on from page to page.

#import "style.typ": *
#import "text.typ": *
#import "widths.typ": *

#let edge = 1pt + accent

// Where the last rows begin. They go into a footer with the notes, so that neither is alone on a page.
#let tail(it) = {
  let count = it.rows.len()
  let fits(start) = not it.rows.slice(start).any(row => row.tall)
  let inside(start) = not it.rows.slice(start - 1, start + 1).any(row => row.heads)
  let start = range(count - 2, calc.max(0, count - 7), step: -1).find(start => fits(start) and inside(start))
  if it.short or start == none { count } else { start }
}

#let continued(it) = if it.number != none { it.number + data.words.continued }

// On the pages after that of `start`, the table's number stands in the margin above its header.
#let header(it, indices, start) = {
  let again = if it.number != none and not it.short {
    let lift = if it.header == () { 1.7em } else { 2.15em }
    let said = place(dy: -lift, box(width: text-width - 2 * gap * 1em, caption(continued(it))))
    pdf.artifact(place(top + left, context if query(start).any(it => it.location().page() < here().page()) { said }))
  }
  if it.header != () {
    let cells = indices.map(index => head(say(it.header.at(index))))
    cells.first() = again + cells.first()
    (table.header(..cells.map(table.cell.with(fill: tint)), table.hline(stroke: 0.6pt + accent)),)
  } else if again != none {
    (table.header(table.cell(colspan: indices.len(), inset: (y: 0pt), stroke: (y: edge), again)),)
  } else { () }
}

// Typst hashes the arguments of each call, so to pass the whole table here would take quadratic time.
#let cells(labels, indices, row) = {
  if row.heads {
    let body = head(heavy(say(row.cells.first())))
    return (table.cell(colspan: indices.len(), align: left, inset: (top: 0.7em), breakable: row.tall, body),)
  }
  indices.map(index => {
    let body = say(row.cells.at(index))
    if labels and index == 0 { return table.cell(fill: tint, breakable: row.tall, head(body)) }
    if row.tall { table.cell(breakable: true, align: top, body) } else { body }
  })
}

#let ruled(it, indices, widths, start, notes, gap: gap) = {
  let kinds = indices.map(index => it.columns.at(index).kind)
  let (above, last) = (header(it, indices, start), tail(it))
  let cells = cells.with(it.kind == "facts", indices)
  let rows = it.rows.slice(0, last).map(row => {
    if row.heads and not row.tall { table.header(level: 2, ..cells(row)) } else { cells(row) }
  })
  let below = it.rows.slice(last).map(cells).flatten()
  if notes != () {
    let inset = (x: 0pt, top: 0.7em, bottom: 0pt)
    below.push(table.cell(colspan: indices.len(), stroke: (bottom: none), inset: inset, footnotes(notes)))
  }
  // Text after a column of figures stands off from them.
  let before(x) = if x > 0 and kinds.at(x - 1) == "number" and kinds.at(x) != "number" { apart } else { 0 }
  set table.cell(breakable: false)
  table(
    columns: widths.map(width => width * 1fr),
    align: kinds.map(kind => horizon + if kind == "number" { right } else { left }),
    inset: range(kinds.len()).map(x => (left: (gap + before(x)) * 1em, right: gap * 1em, y: 0.45em)),
    stroke: (x: none, y: 0.4pt + rule),
    table.hline(y: 0, stroke: edge),
    table.hline(y: above.len() + it.rows.len(), stroke: edge),
    ..above,
    ..rows.flatten(),
    ..if below != () { (table.footer(repeat: false, ..below),) },
  )
}

// A table of less than about a third of a page is not broken.
#let part(it, indices, widths, start, first: true, last: true) = {
  let body = ruled(it, indices, widths, start, if last and not it.long-notes { it.notes } else { () })
  block(breakable: not (it.short or it.modest) or it.long-notes, above: 14pt, below: 15pt, {
    let title = if first or it.number == none { say(it.caption) } else { continued(it) }
    if it.caption != () { [#block(sticky: true, width: 100%, below: 0.7em, caption(title))#start] }
    body
    if last and it.long-notes { block(above: 0.5em, footnotes(it.notes)) }
  })
}

// `id` tells this table from the others in the document.
#let tabular(it, id) = context {
  if it.columns == () { return caption(say(it.caption)) + footnotes(it.notes) }
  let labels = it.kind == "facts"
  let columns = it.columns.enumerate().map(((index, column)) => {
    needs(column, labels and index == 0, index > 0 and it.columns.at(index - 1).kind == "number")
  })
  let fits(size) = total(columns, "least") * size <= text-width
  let size = table-sizes.find(fits)
  if size == none { size = table-sizes.at(-2, default: table-sizes.last()) }
  let room = text-width / size
  let parts = split(it, columns, room)
  set par(justify: false, leading: 0.4em)
  for (number, indices) in parts.enumerate() {
    let own = indices.map(index => columns.at(index))
    let widths = if labels { (3, 7) } else { share(evened(own, room), room) }
    set text(size: if labels { size } else { calc.min(size, text-width / total(own, "least")) })
    let start = label("table-" + str(id) + "-" + str(number))
    part(it, indices, widths, start, first: number == 0, last: number == parts.len() - 1)
  }
}
