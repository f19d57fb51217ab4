#! rules.yaml:4:3: these facts depend on each other: fine -> fine. Break the cycle. [cycle]
subject: loan
decisions:
  fine:
    formula: fine + 1
