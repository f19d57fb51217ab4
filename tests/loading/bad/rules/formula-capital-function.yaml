#! rules.yaml:5:14: unknown function "MIN". Did you mean "min"? [unknown-function]
subject: loan
decisions:
  fine:
    formula: MIN(price, 5)
