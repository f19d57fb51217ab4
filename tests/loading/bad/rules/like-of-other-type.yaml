#! rules.yaml:5:11: deposit gives money. Reuse one of this type. [wrong-type]
subject: loan
decisions:
  overdue:
    like: deposit
