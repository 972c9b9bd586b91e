// A table's columns are measured, so that no number breaks and nothing runs off the page.

#import "style.typ": *
#import "text.typ": head, say

// Widths are in ems of the table's text.
#let gap = 0.42
#let narrow-gap = 0.25
#let apart = 0.7
// Narrower than this, a column of prose is hard to read.
#let prose = (number: 0, short: 0, text: 6.5, long: 9.5)

// The least and the most that a column needs, and its claim on what is left.
#let needs(column, labels, after-numbers, gap: gap) = {
  let widest(candidates, style) = {
    let width(runs) = measure(text(size: 10pt, style(say(runs)))).width / 10pt
    calc.max(0, ..candidates.map(width))
  }
  let style = if labels { head } else { body => body }
  let lines = widest(column.lines, style)
  let least = calc.max(
    widest(column.words, style),
    widest(column.head-words, head),
    calc.min(lines, prose.at(column.kind)),
  )
  let most = calc.max(least, lines, widest(column.head-lines, head))
  let padded(width) = width + 2 * gap + 0.15 + if after-numbers and column.kind != "number" { apart } else { 0 }
  (least: padded(least), most: padded(most), claim: calc.sqrt(column.bulk), kind: column.kind)
}

#let total(columns, key) = columns.map(column => column.at(key)).sum(default: 0)

// Columns of figures look best at one width, where there is room for that.
#let evened(columns, room) = {
  let evens(it) = it.kind == "number" and it.least < 7
  let width = 0.5 + calc.max(0, ..columns.filter(evens).map(it => it.least))
  let even = columns.map(it => if evens(it) { it + (least: width, most: calc.max(width, it.most)) } else { it })
  let least = total(columns, "least")
  if total(even, "least") - least < 0.4 * (room - least) { even } else { columns }
}

#let share(columns, room) = {
  let spare = room - total(columns, "most")
  if spare >= 0 { return columns.map(column => column.most + spare / columns.len()) }
  let widths(scale) = columns.map(column => calc.clamp(scale * column.claim, column.least, column.most))
  let (low, high) = (0, room)
  for _ in range(14) {
    let middle = (low + high) / 2
    if widths(middle).sum() > room { high = middle } else { low = middle }
  }
  widths(low)
}

// Too many columns go on in further tables, each led by the columns that name the rows.
#let split(it, columns, room) = {
  let all = range(columns.len())
  let width(indices) = total(indices.map(index => columns.at(index)), "least")
  if width(all) <= room or all.len() == 1 { return (all,) }
  let lead = (0,)
  if all.len() > 2 and it.columns.at(1).kind != "number" and width((0, 1)) < room / 2 { lead.push(1) }
  let rest = all.slice(lead.len())
  for count in range(2, rest.len() + 1) {
    let parts = rest.chunks(calc.ceil(rest.len() / count)).map(part => lead + part)
    if parts.all(part => width(part) <= room) { return parts }
  }
  rest.map(index => lead + (index,))
}
