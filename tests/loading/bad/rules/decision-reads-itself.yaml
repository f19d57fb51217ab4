#! rules.yaml:4:3: these facts depend on each other: fine -> fine. A fact may read itself only in one direction along a link. Break the cycle. [cycle]
subject: loan
decisions:
  fine:
    formula: fine + 1
