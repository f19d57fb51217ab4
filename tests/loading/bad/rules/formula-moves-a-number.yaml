#! rules.yaml:5:14: up cannot take money. Check its operands. [wrong-type]
subject: loan
decisions:
  fine:
    formula: up(price, 1)
