#! rules.yaml:5:14: this gives a number where money is needed. Change the formula or the fact's type. [wrong-type]
subject: loan
decisions:
  fine:
    formula: days_late
