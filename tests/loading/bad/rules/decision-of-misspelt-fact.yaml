#! rules.yaml:4:3: unknown fact "fines". Did you mean "fine"? [unknown-fact]
subject: loan
decisions:
  fines:
    formula: price
