#! rules.yaml:6:28: unknown key "000". Use one of: id, when, then, basis, cite, note. [unknown-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, then: 1,000}
