#! rules.yaml:6:26: "when" is "days_late > 30". Make it a mapping of keys to values or a list. [wrong-shape]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: days_late > 30, then: 5}
