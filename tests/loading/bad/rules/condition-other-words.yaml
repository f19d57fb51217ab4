#! rules.yaml:6:38: cannot read "more than 30". Write a number, such as 12.5. A test holds constants and parameters, never facts; its bounds are "over", "under", "at least" and "at most", joined by "and". [bad-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: more than 30}, then: 5}
