#! rules.yaml:6:27: unknown fact "standing". Did you mean "reader.standing"? [unknown-fact]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {standing: good}, then: 5}
