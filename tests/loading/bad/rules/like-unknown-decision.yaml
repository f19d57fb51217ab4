#! rules.yaml:5:11: no decision "deposti" to reuse. Did you mean "deposit"? [unknown-fact]
subject: loan
decisions:
  fine:
    like: deposti
