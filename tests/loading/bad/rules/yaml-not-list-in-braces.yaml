#! rules.yaml:6:39: this is not valid YAML: did not find expected ',' or '}'. Inside { }, put quotes around it: "not [a, b]". [yaml-syntax]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: not [book, film]}, then: 5}
