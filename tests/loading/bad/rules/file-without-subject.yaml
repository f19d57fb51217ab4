#! rules.yaml:2:1: decisions need a subject. Add "subject:" at the top of the file. [missing-key]
decisions:
  fine: {formula: price}
