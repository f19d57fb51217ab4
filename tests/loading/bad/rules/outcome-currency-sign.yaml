#! rules.yaml:6:25: unexpected "$" in the formula. Check the operators and brackets. [formula-syntax]
subject: loan
decisions:
  fine:
    rules:
      - {id: all, then: $5}
