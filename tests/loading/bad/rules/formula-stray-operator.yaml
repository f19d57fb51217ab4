#! rules.yaml:5:22: unexpected "*" in the formula. Check the operators and brackets. [formula-syntax]
subject: loan
decisions:
  fine:
    formula: price * * 2
