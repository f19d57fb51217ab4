#! rules.yaml:5:14: given tests a fact. Give it a fact's name first. [wrong-arguments]
subject: loan
decisions:
  overdue:
    formula: given(price + 1)
