#! rules.yaml:6:9: this item of "rules" lacks "id". Add it. [missing-key]
subject: loan
decisions:
  fine:
    rules:
      - {then: 5}
