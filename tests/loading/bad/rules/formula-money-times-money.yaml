#! rules.yaml:5:20: cannot multiply money by money. Check the operands. [wrong-type]
subject: loan
decisions:
  fine:
    formula: price * deposit
