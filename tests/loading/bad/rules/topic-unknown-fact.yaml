#! rules.yaml:6:33: unknown fact "fines". Did you mean "fine"? [unknown-fact]
topics:
  fines:
    title: Fines
    sections:
      - {subject: loan, facts: [fines]}
