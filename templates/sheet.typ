<% set by_hand = options.detail in ("hand", "page") %>
<% include "style.typ" %>
<% include "short.typ" %>
<% include "title-block.typ" %>
<% macro art(art, heading="section.with(none)") %>
#art(<< heading >>, [<< art.title >>], [<< art.note >>], <% if art.scale < 1 %>scale(<< 100 * art.scale >>%, reflow: true)<% endif %>[<< art.body >>], [<< art.caption >>])
<% endmacro %>
<% macro label(lines) %>(<% for line in lines %>[<< line >>], <% endfor %>)<% endmacro %>
<% macro ruled(block, keep, left) %>
<% if block.caption %>
<< "#caption[%s]" % block.caption if left == "indent" else "#block(above: 9pt, below: 3pt, sticky: true, sans(size: 8.6pt)[%s])" % block.caption >>
<% endif %>
#block(above: << 3 if block.caption else 7 >>pt, below: 8pt, inset: (left: << left >>), sticky: << keep >>, breakable: << "true" if block.rows | length > SHORT_TABLE else "false" >>, text(size: << block.size >>pt, ruled(
  (<% for column in block.columns %><< column.width + 2 * CELL_PADDING * block.size >>pt, <% endfor %>),
  (<% for column in block.columns %><< {"l": "left", "c": "center", "r": "right"}[column.align] >>, <% endfor %>), << CELL_PADDING * block.size >>pt,
  (<% for column in block.columns %>[<< column.head >>], <% endfor %>),
<% for row in block.rows %>
  <%+ for cell in row.cells %><< "table.cell(fill: tint)" if row.marked else "" >>[<< cell >>], <% endfor +%>
<% endfor %>
)))
<% endmacro %>
<% set givens = page.givens %>
<% include "paper.typ" %>

<% if options.detail in SMALLEST_SCALES and page.may_shrink %>
#show: on-one-page.with(<< SMALLEST_SCALES[options.detail] >>)
<% endif %>
<% if page.verdict %>
#verdict("<< page.verdict.mark >>", [<< page.verdict.headline >>], [<< page.verdict.detail >>])
<% endif %>
<% for warning in page.warnings %>
#warning[<< warning >>]
<% endfor %>
<% if page.assumed %>
#block(width: 100%, above: 6pt, below: 8pt, stroke: (left: 2pt + accent), inset: (left: 7pt, y: 2pt),
  text(size: 9pt, sans(fill: accent, weight: "bold")[Assumed] + h(6pt) + [<< page.assumed >>]))
<% endif %>
<% for paragraph in page.statement %>
#block(above: 9pt, below: 9pt)[<< paragraph >>]
<% endfor %>
<% if page.summary %>
<% set widths = page.summary_widths %>
#block(above: 8pt, text(size: 9pt, ruled(
  (20pt, 1fr, << widths.cite + 6 >>pt, << widths.numbers + 6 >>pt, << widths.numbers + 6 >>pt, << widths.unit + 6 >>pt, auto, 69pt, <% if page.limit_head %>auto, <% endif %>28pt),
  (left, left, left, right, right, left, right, left, <% if page.limit_head %>right, <% endif %>right), 3pt,
  ([No.], [Limit state], [Clause], [Demand], [Capacity], [], [Ratio], [#h(30pt)1.0], <% if page.limit_head %>[<< page.limit_head >>], <% endif %>[Result]),
<% for row in page.summary %>
<% if row.group %>
  table.hline(stroke: 0.4pt + faint), [], table.cell(colspan: << 9 if page.limit_head else 8 >>, small[<< row.group >>]),
<% endif %>
  text(fill: gray)[<< row.number >>], [<< row.label >>], [<< row.cite >>], [<< row.demand >>], [<< row.capacity >>], [<< row.unit >>], [<< row.ratio >>], << "[]" if row.detailing else "ratio-bar(%s)" % row.bar >>, <% if page.limit_head %>[<< row.limit >>], <% endif %>badge("<< row.mark >>"),
<% endfor %>
)))
<% endif %>
<% if givens.beside %>
#block(above: << 10 if by_hand else 13 >>pt, breakable: false, grid(columns: (<< givens.width >>pt, 1fr), column-gutter: gutter)[
<% endif %>
<% if givens.rows %>
#section(none, [Given], [])
#givens(<< givens.label_width >>pt,
<% for label, text in givens.rows %>
  [<< label >>], [<< text >>],
<% endfor %>
)
<% endif %>
<% for table in givens.tables %><< ruled(table, "false", "0pt") >><% endfor %>
<% if givens.beside %>
<% for drawing in givens.under %><< art(drawing) >><% endfor %>
][
<% for drawing in givens.beside %><< art(drawing) >><% endfor %>
])
<% endif %>
<% for above, block, kept in page.in_order() %>
<% set keep = kept | lower %>
<% if block.kind == "equation" %>
#step(sticky: << keep >>, {
<% if block.lead or block.lead_cite %>
  lead([<< block.lead >>], [<< block.lead_cite >>])
<% endif %>
<% for line in block.lines %>
  step-line(<< label(block.label if loop.first else ()) >>, << "$%s$" % line.left if line.left else "none" >>, $start << line.right >>$, << "small[%s]" % block.cite if loop.first and block.cite else "none" >>,
    indented: << line.indented | lower >>, tall: << line.tall | lower >>, crowded: << block.crowded[loop.index0] | lower >>)
<% endfor %>
<% if block.remark %>
  remark[<< block.remark >>]
<% endif %>
<% if options.blanks %>
  v(26pt)
<% endif %>
})
<% elif block.kind == "paragraph" and above and above.kind == "section" and above.runs_in %>
#run-in(<< "[%s]" % above.number if above.level == 1 else "none" >>, [<< above.title >>], [<< above.cite >>], sticky: << keep >>)[<< block.text >>]
<% elif block.kind == "section" and block.runs_in %>
<% elif block.kind == "paragraph" %>
#paragraph(indent, sticky: << keep >>)[<< block.text >>]
<% elif block.kind == "section" and block.level == 1 %>
<% if block.new_page %>
#pagebreak(weak: true)
<% endif %>
#section([<< block.number >>], [<< block.title >>], [<< block.cite >>])
<% elif block.kind == "section" %>
#subsection([<< block.title >>], [<< block.cite >>])
<% elif block.kind == "band" %>
#check(sticky: << keep >>, {
<% if block.lead %>
  lead([<< block.lead >>], [], font: check-label)
<% endif %>
  step-line(<< label(block.label) >>, $<< block.left >>$, $start << block.right >>$, [<< block.ratio >>#h(8pt)<% if block.mark %>#badge("<< block.mark >>")<% else %>#box(width: 40pt)<% endif %>], crowded: << block.crowded | lower >>, font: check-label)
})
<% elif block.kind == "grid" %>
<< ruled(block, keep, "indent") >>
<% elif loop.last and 0 < block.height < TEXT_HEIGHT / 2 %>
<%# It stays with the conclusion, which would otherwise be alone on a page. #%>
#block(above: 12pt, below: 8pt, sticky: true)[<< art(block, "subsection") | trim >>]
<% else %>
<< art(block, "subsection") >>
<% endif %>
<% endfor %>
<% if by_hand %>
<% if page.conclusion %>
#closing[Advice][<< page.conclusion >>]
<% endif %>
<% if page.not_checked %>
#closing[Not checked][<< page.not_checked | join("; ") >>]
<% endif %>
<% else %>
<% set side_by_side = page.not_checked and page.conclusion and page.not_checked | length < 15 %>
<% if side_by_side %>
#block(above: 13pt, breakable: false, grid(columns: (205pt, 1fr), column-gutter: gutter)[
<% endif %>
<% if page.not_checked %>
#section(none, [Not checked], [])
#text(size: 9pt, list(<% for subject in page.not_checked %>[<< subject >>], <% endfor %>))
<% endif %>
<% if side_by_side %>
][
<% endif %>
<% if page.conclusion %>
#section(none, [Conclusion], [])
#paragraph(0pt)[<< page.conclusion >>]
<% endif %>
<% if side_by_side %>
])
<% endif %>
<% endif %>
<% if page.notes %>
#section(none, [Notes], [])
<% for paragraph in page.notes %>
#block(above: 7pt, below: 9pt)[<< paragraph >>]
<% endfor %>
<% endif %>
