#! rules.yaml:6:5: the key "formula" repeats line 5. Keep one of them. [duplicate-key]
subject: loan
decisions:
  fine:
    formula: price
    formula: price * 2
