#! rules.yaml:6:25: cannot read "yes". Write true or false. [bad-value]
subject: loan
decisions:
  overdue:
    rules:
      - {id: all, then: yes}
