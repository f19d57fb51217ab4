#! rules.yaml:4:3: a key must be a plain name. Add one. [yaml-syntax]
subject: loan
decisions:
  {fine: 1}: {formula: price}
