#! rules.yaml:5:21: > cannot take a choice. Check its operands. [wrong-type]
subject: loan
decisions:
  overdue:
    formula: medium > book
