#! rules.yaml:6:4: this is not valid YAML: did not find expected key. Check the indentation and brackets, and quote text that holds a colon. [yaml-syntax]
subject: loan
decisions:
  fine:
    formula: price
   note: Out of line.
