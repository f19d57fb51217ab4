#! rules.yaml:6:20: unknown key "if". Use one of: id, when, then, basis, cite, note. [unknown-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, if: {lost: true}, then: 5}
