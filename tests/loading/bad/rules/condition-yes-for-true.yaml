#! rules.yaml:6:33: cannot read "yes". Write true or false. [bad-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {lost: yes}, then: 5}
