#! rules.yaml:6:9: unknown fact "prise". Did you mean "price"? [unknown-fact]
subject: loan
checks:
  sound:
    require: price > 0
    at: prise
    message: Look again.
