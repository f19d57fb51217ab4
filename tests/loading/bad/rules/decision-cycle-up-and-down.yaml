#! rules.yaml:4:3: these facts depend on each other: owed -> owed. A fact may read itself only in one direction along a link. Break the cycle. [cycle]
subject: reader
decisions:
  owed:
    formula: guardian.owed + sum(owed over wards)
