#! rules.yaml:4:17: "type" cannot be "nubmer". Did you mean "number"? [unknown-value]
subject: loan
facts:
  pages: {type: nubmer}
