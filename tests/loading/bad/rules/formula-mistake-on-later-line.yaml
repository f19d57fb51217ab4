#! rules.yaml:7:7: unknown fact "deposti". Did you mean "deposit"? [unknown-fact]
subject: loan
decisions:
  fine:
    formula: >-
      if(lost, price,
      deposti)
