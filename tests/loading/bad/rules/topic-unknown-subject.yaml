#! rules.yaml:6:19: unknown subject "loans". Did you mean "loan"? [unknown-subject]
topics:
  fines:
    title: Fines
    sections:
      - {subject: loans, facts: [fine]}
