#! rules.yaml:6:12: days_late is not money. Name a fact that is. [wrong-type]
subject: loan
decisions:
  fine:
    like: deposit
    with: {price: days_late}
