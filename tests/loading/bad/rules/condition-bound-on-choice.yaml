#! rules.yaml:6:35: "over" does not apply to a choice. List the values instead. [bad-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: over book}, then: 5}
