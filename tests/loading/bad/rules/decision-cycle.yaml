#! rules.yaml:6:3: these facts depend on each other: deposit -> fine -> deposit. A fact may read itself only in one direction along a link. Break the cycle. [cycle]
subject: loan
decisions:
  fine:
    formula: deposit
  deposit:
    formula: fine
