#! rules.yaml:6:38: conditions use words. Write "at least 30". [bad-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: ">= 30"}, then: 5}
