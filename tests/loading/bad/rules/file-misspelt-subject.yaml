#! rules.yaml:2:10: unknown subject "laon". Did you mean "loan"? [unknown-subject]
subject: laon
decisions:
  fine:
    formula: price
