#! rules.yaml:5:14: sum needs a set. Write sum(VALUE over SET where TEST). [wrong-arguments]
subject: reader
decisions:
  owed:
    formula: sum(owed)
