#! rules.yaml:4:10: "pages" lacks "type". Add it. [missing-key]
subject: loan
facts:
  pages: {title: Pages}
