#! rules.yaml:6:38: nothing is "over 30 and under 15". Check the two bounds. [empty-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: over 30 and under 15}, then: 5}
