#! rules.yaml:7:14: the rule id "late" is used twice. Rename one. [declared-twice]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {lost: true}, then: 5}
      - {id: late, when: {lost: false}, then: 0}
