#! rules.yaml:5:14: unknown set "laons". Did you mean "loans"? [unknown-set]
subject: reader
decisions:
  owed:
    formula: sum(fine over laons)
