#! rules.yaml:6:25: unknown fact "yes". Declare it under "facts". [unknown-fact]
subject: loan
decisions:
  overdue:
    rules:
      - {id: all, then: yes}
