#! rules.yaml:6:38: cannot read "over 15 and over 30". Join one lower and one upper bound, as in "at least 15 and under 30". [bad-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: over 15 and over 30}, then: 5}
