#! rules.yaml:5:23: unknown value "flim". Did you mean "film"? [unknown-value]
subject: loan
decisions:
  overdue:
    formula: medium = flim
