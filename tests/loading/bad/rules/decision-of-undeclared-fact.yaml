#! rules.yaml:4:3: unknown fact "postage". Declare it under "facts". [unknown-fact]
subject: loan
decisions:
  postage:
    formula: price
