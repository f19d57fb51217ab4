#! rules.yaml:5:17: this gives a number where true or false is needed. Change the formula or the fact's type. [wrong-type]
subject: loan
decisions:
  fine:
    formula: if(days_late, price, 0)
