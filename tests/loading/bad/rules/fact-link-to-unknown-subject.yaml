#! rules.yaml:4:28: unknown subject "raeder". Did you mean "reader"? [unknown-subject]
subject: loan
facts:
  lender: {type: link, to: raeder}
