#! rules.yaml:6:12: unknown fact "prise". Did you mean "price"? [unknown-fact]
subject: loan
decisions:
  fine:
    like: deposit
    with: {price: prise}
