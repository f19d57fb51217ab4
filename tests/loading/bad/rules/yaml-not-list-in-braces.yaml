#! rules.yaml:6:39: this is not valid YAML: did not find expected ',' or '}'. Check the indentation and brackets, and quote text that holds a colon. [yaml-syntax]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: not [book, film]}, then: 5}
