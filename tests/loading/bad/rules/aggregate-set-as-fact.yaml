#! rules.yaml:5:14: unknown fact "loans". It is a set: use it as in sum(VALUE over loans). [unknown-fact]
subject: reader
decisions:
  owed:
    formula: loans.fine
