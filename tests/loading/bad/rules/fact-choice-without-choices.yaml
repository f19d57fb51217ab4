#! rules.yaml:4:10: a choice needs "choices". Add it. [missing-key]
subject: loan
facts:
  cover: {type: choice}
