#! rules.yaml:5:10: "hit" cannot be "last". Use one of: unique, first, sum, collect. [unknown-value]
subject: loan
decisions:
  fine:
    hit: last
    rules:
      - {id: all, then: 5}
