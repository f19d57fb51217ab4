#! rules.yaml:6:35: unknown value "flim". Did you mean "film"? [unknown-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: flim}, then: 5}
