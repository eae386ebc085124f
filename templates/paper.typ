#[#set document(title: [<< page.title >>])]
#set page(paper: "<< 'a4' if options.paper == 'a4' else 'us-letter' >>",
<% if options.framed %>
  header: title-block, header-ascent: 13pt, footer: footer,
<% endif %>
  margin: (x: << 45.63 if options.paper == 'a4' else 54 >>pt, top: 84pt, bottom: 42pt))
