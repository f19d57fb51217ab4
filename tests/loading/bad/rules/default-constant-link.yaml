#! rules.yaml:4:45: a link's default must be a formula. Write it as one. [misplaced-key]
subject: loan
facts:
  lender: {type: link, to: reader, default: ann}
