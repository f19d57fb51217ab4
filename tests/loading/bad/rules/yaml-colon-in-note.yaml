#! rules.yaml:6:19: this is not valid YAML: mapping values are not allowed in this context. Check the indentation and brackets, and quote text that holds a colon. [yaml-syntax]
subject: loan
decisions:
  fine:
    formula: price
    note: See this: the handbook.
