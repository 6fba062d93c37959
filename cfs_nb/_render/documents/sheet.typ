// The look of a sheet on paper. pdf.py writes the calls, and defines place-in-package before this.
#let grey = rgb("666666")
#let hair = 0.4pt + rgb("c8c8c8")
#let margin = 27mm

#let quiet(body) = text(fill: grey, body)
#let badge(body, colour) = {
  box(fill: rgb(colour), inset: (x: 3pt), outset: (y: 2pt), text(7pt, fill: white, weight: "bold", body))
  h(5pt)
}
#let bar(share, colour) = box(width: 22mm, height: 5pt, fill: rgb("e4e4e4"), rect(width: share, height: 5pt, fill: rgb(colour)))
#let sheet-of(words, name) = if name in place-in-package.elsewhere {
  let (address, number) = place-in-package.elsewhere.at(name)
  link(address, box(width: 16mm, align(right, quiet("sheet " + str(number)))))
} else {
  link(label(name), box(quiet({
    if words != "" { words + ", " }
    context "sheet " + str(place-in-package.before + locate(label(name)).page())
  })))
}
#let mark(name) = [#metadata(none)#label(name)]

// Shrinks what is too wide. The rows of a formula are already broken to fit, so only a little is ever needed.
#let fit(body) = layout(room => {
  let ratio = room.width / measure(body).width
  if ratio < 1 { scale(ratio * 100%, origin: left, reflow: true, box(width: room.width / ratio, body)) } else { body }
})

#let row(lead, formula, is-more, is-long) = block(above: 5pt, below: 0pt, inset: (left: if is-more { 3.2em } else { 0.8em }), {
  let body = {
    if lead != "" { quiet(lead) + h(0.6em) }
    box(text(top-edge: "bounds", bottom-edge: "bounds", formula))
  }
  if is-long { fit(body) } else { body }
})

#let beside(reference, body, fill: none, sticky: false, breakable: false) = block(spacing: 0pt, breakable: breakable, sticky: sticky, grid(
  columns: (margin, 1fr),
  grid.cell(inset: (top: 5pt, right: 4pt, bottom: 1pt), par(leading: 0.35em, text(7pt, fill: grey, reference))),
  grid.cell(inset: (left: 6pt, y: 4pt), stroke: (left: hair), fill: fill, body),
))

#let title(level, body, name) = {
  // A heading with a label becomes a named place in the PDF.
  let named(it) = if name == "" { it } else [#it#label(name)]
  if level == 0 { block(below: 10pt, named(heading(level: 1, text(16pt, body)))) }
  else if level == 1 {
    block(above: 14pt, below: 2pt, sticky: true, width: 100%, stroke: (bottom: 0.8pt), inset: (bottom: 4pt), named(heading(level: 2, text(12pt, body))))
  } else {
    beside("", sticky: true, pad(top: 4pt, named(if level == 2 { heading(level: 3, text(10.5pt, body)) } else { strong(emph(body)) })))
  }
}

#let banner(colour, body) = block(width: 100%, fill: rgb(colour), inset: 7pt, spacing: 8pt, text(11pt, fill: white, body))

#let bullets(name, lines) = block(above: 9pt, below: 6pt, {
  block(sticky: true, below: 5pt, strong(name))
  text(8.5pt, list(spacing: 4.5pt, ..lines))
})

#let cells(columns, has-head, ..all) = {
  let letters = columns.clusters()
  let head = if has-head { letters.len() } else { 0 }
  block(spacing: 6pt, breakable: all.pos().len() > 16 * letters.len() or "w" in letters, inset: (left: if "w" in letters or letters.len() > 9 { 0pt } else { margin + 6pt }), text(8.2pt, table(
    columns: letters.map(letter => if letter == "w" { 1fr } else { auto }),
    align: letters.map(letter => if letter == "r" { right } else { left }),
    inset: (x: 4pt, y: 3.2pt),
    stroke: (x, y) => (bottom: if has-head and y == 0 { 0.6pt } else { hair }),
    ..if has-head { (table.header(..all.pos().slice(0, head)),) },
    ..all.pos().slice(head),
  )))
}

#let picture(source, caption) = block(breakable: false, width: 100%, spacing: 6pt, align(center, {
  image(bytes(source), format: "svg")
  block(above: 3pt, text(8.5pt, quiet(caption)))
}))

#let front(drawing, remarks) = if drawing == none { remarks } else if remarks == none { drawing } else {
  v(4pt)
  grid(columns: (46%, 1fr), column-gutter: 8pt, drawing, remarks)
}

#let signatures(..labels) = block(above: 10pt, breakable: false, table(
  columns: (1fr, 1fr), rows: 11mm, stroke: 0.5pt, inset: 3pt, ..labels.pos().map(words => text(6.5pt, quiet(words))),
))

#let boxed(..cells) = table(rows: (10.5mm, 10.5mm), stroke: 0.5pt, inset: 3pt, align: top, ..cells)
#let box-widths = (1fr, 29mm, 29mm, 25mm)
#let field(name, body) = block(height: 9mm, width: 100%, clip: true, inset: (top: 0.5pt), {
  set par(leading: 0.3em)
  block(below: 3.5pt, text(6.5pt, quiet(name)))
  body
})

#let title-block(logo, ..boxes) = boxed(
  columns: if logo != none { (28mm,) } else { () } + box-widths,
  ..if logo != none { (table.cell(rowspan: 2, align: center + horizon, image(logo, width: 100%, height: 18mm, fit: "contain")),) },
  ..boxes.pos().map(((name, words)) => field(name, if name != "Sheet" {
    layout(room => {
      let fits(size) = measure(text(size, words), width: room.width).height < 6.2mm
      text(((8.5pt, 7.5pt, 6.5pt).filter(fits) + (5.5pt,)).first(), words)
    })
  } else if not place-in-package.is-bound {
    context [#here().page() of #counter(page).final().first()]
  })),
)

// Pages that have only their number, where the title block leaves room for it.
#let stamps(first, last, total) = for number in range(first, last + 1) {
  page(header: boxed(columns: box-widths, stroke: none, [], [], [], field(hide[Sheet], [#number of #total])), [])
}

#let style(body) = {
  set text(9.5pt, font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), lang: "en", ligatures: false)
  set par(leading: 0.5em)
  show heading: set block(spacing: 0pt)
  body
}
