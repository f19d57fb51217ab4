#! rules.yaml:6:3: these facts depend on each other: deposit -> fine -> deposit. Break the cycle. [cycle]
subject: loan
decisions:
  fine:
    formula: deposit
  deposit:
    formula: fine
