// A table of modules keeps all its columns together on a turned page, in letters as small as that takes.

#import "style.typ": *
#import "text.typ": *
#import "tables.typ": ruled
#import "widths.typ": *

#let turned(it, id) = context layout(area => {
  let columns = it.columns.map(column => needs(column, false, false, gap: narrow-gap))
  let size = calc.min(table-sizes.first(), area.width / total(columns, "least"))
  let room = area.width / size
  let (indices, start) = (range(columns.len()), label("table-" + str(id) + "-0"))
  set par(justify: false, leading: 0.4em)
  set text(size: size)
  let body = {
    if it.caption != () { [#block(sticky: true, width: 100%, below: 0.7em, caption(say(it.caption)))#start] }
    ruled(it, indices, share(evened(columns, room), room), start, it.notes, gap: narrow-gap)
  }
  block(breakable: measure(body, width: area.width).height > 0.85 * area.height, above: 14pt, below: 15pt, body)
})
