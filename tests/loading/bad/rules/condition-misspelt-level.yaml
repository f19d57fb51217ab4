#! rules.yaml:6:44: unknown value "fiar". Did you mean "fair"? [unknown-value]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {reader.standing: fiar or better}, then: 5}
