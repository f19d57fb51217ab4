#! base/library.yaml:29:22: this gives money where true or false is needed. Change the formula or the fact's type. [wrong-type]
subject: loan
decisions:
  overdue:
    like: deposit
