#! rules.yaml:5:11: this is not valid YAML: did not find expected ',' or '}'. Check the indentation and brackets, and quote text that holds a colon. [yaml-syntax]
subject: loan
decisions:
  fine: {formula: price
  discount: {formula: 0}
