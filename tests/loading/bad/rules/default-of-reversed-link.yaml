#! rules.yaml:4:60: only a plain link can have a default. Remove it. [misplaced-key]
subject: loan
facts:
  lender: {type: link, to: reader, reverse: lent, default: {formula: reader}}
