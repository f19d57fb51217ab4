#! rules.yaml:5:14: if has 2 arguments here. Give it 3. [wrong-arguments]
subject: loan
decisions:
  fine:
    formula: if(lost, price)
