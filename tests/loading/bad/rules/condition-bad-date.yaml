#! rules.yaml:6:32: cannot read "31/12/2025". Write a date, such as 2041-07-01, or "never". A test holds constants and parameters, never facts; its bounds are "over", "under", "at least" and "at most", joined by "and". [bad-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {due: under 31/12/2025}, then: 5}
