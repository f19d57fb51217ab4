#! rules.yaml:4:30: unknown scale "standng". Did you mean "standing"? [unknown-scale]
subject: loan
facts:
  wear: {type: scale, scale: standng}
