#! rules.yaml:5:14: sum needs a value and a set. Write sum(VALUE over SET where TEST). [formula-syntax]
subject: reader
decisions:
  owed:
    formula: sum(loans where lost)
