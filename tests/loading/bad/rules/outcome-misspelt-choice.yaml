#! rules.yaml:6:25: unknown value "frnot". Did you mean "front"? [unknown-value]
subject: loan
decisions:
  shelf:
    rules:
      - {id: all, then: frnot}
