#! rules.yaml:5:14: the formula "min(price, 5" ends too early. Finish it, and close brackets. [formula-syntax]
subject: loan
decisions:
  fine:
    formula: min(price, 5
