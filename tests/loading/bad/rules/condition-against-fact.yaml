#! rules.yaml:6:34: cannot read "deposit". Write an amount, such as 1250.5. A test holds constants and parameters, never facts; its bounds are "over", "under", "at least" and "at most", joined by "and". [bad-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {price: over deposit}, then: 5}
