#! rules.yaml:5:14: unknown fact "prise". Did you mean "price"? [unknown-fact]
subject: loan
decisions:
  fine:
    formula: prise * 2
