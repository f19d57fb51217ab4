#! rules.yaml:4:45: reader already has "loans". Rename one. [declared-twice]
subject: loan
facts:
  lender: {type: link, to: reader, reverse: loans}
