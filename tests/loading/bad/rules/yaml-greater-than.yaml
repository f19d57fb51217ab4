#! rules.yaml:6:38: this is not valid YAML: found character that cannot start any token. Write comparisons in words: "over", "under", "at least", "at most". [yaml-syntax]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {days_late: > 30}, then: 5}
