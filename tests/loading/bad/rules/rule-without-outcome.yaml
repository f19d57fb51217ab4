#! rules.yaml:6:9: this item of "rules" lacks "then". Add it. [missing-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {lost: true}}
