// The cover of a package.
<< logo >>
#v(1fr)
#sans(size: 12pt, fill: gray)[Structural calculations]
#block(above: 12pt, below: 14pt, sans(size: 26pt, weight: "bold", fill: accent)[<< page.title >>])
#line(length: 100%, stroke: 0.9pt + accent)
#block(above: 12pt, sans(size: 14pt)[<< project.get("name", "") >>])
<% if project.get("address") %>
#block(above: 9pt, sans(size: 11pt)[<< project["address"] >>])
<% endif %>
<% if project.get("client") %>
#block(above: 9pt, sans(size: 11pt)[For << project["client"] >>])
<% endif %>
#block(above: 10pt, sans(size: 10pt, fill: gray)[<< page.basis >>])
#v(2fr)
#let entry(label, value) = grid.cell(small(upper(label)) + block(above: 7pt, sans(size: 11pt, value + hide[.])))
#grid(columns: (1fr, 1fr, 180pt), rows: (auto,) * 4, inset: (x: 9pt, y: 11pt), stroke: 0.5pt + gray,
  grid.cell(colspan: 2, small[PROJECT] + block(above: 7pt, sans(size: 11pt)[<< project.get("name", "") >>#hide[.]])),
  grid.cell(rowspan: 4, block(height: 158pt, small[SEAL])),
  entry("Project no.", [<< project.get("number", "") >>]), entry("Pages", context str(counter(page).final().first())),
  entry("By", [<< project.get("by", "") >>]), entry("Checked", [<< project.get("checked", "") >>]),
  entry("Date", [<< project.get("date", "") >>]), entry("Revision", [<< project.get("revision", "") >>]),
<% if project.get("firm") or project.get("license") %>
  grid.cell(colspan: 2, entry("Firm", [<< project.get("firm", "") >>]).body), entry("License no.", [<< project.get("license", "") >>]),
<% endif %>
)
