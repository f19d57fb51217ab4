#! rules.yaml:6:38: "or better" does not apply to a number. Use "over", "under", "at least" or "at most". [bad-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: 30 or better}, then: 5}
