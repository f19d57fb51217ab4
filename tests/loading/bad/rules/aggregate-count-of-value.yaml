#! rules.yaml:5:14: count takes no value. Write count(SET where TEST). [wrong-arguments]
subject: reader
decisions:
  owed:
    formula: count(fine over loans)
