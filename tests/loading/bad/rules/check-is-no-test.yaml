#! rules.yaml:5:14: this gives money where true or false is needed. Change the formula or the fact's type. [wrong-type]
subject: loan
checks:
  sound:
    require: price
    at: price
    message: Look again.
