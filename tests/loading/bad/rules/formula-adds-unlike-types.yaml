#! rules.yaml:5:20: cannot add money and a number. Use one type for both. [wrong-type]
subject: loan
decisions:
  fine:
    formula: price + days_late
