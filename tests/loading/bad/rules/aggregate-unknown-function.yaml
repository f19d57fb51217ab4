#! rules.yaml:5:14: unknown aggregate "average". Use one of: sum, count, any, all, only, min, max, worse, better. [unknown-function]
subject: reader
decisions:
  owed:
    formula: average(fine over loans)
