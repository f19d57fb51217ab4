#! rules.yaml:6:9: "rules" lacks "then". Add it. [missing-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {lost: true}}
