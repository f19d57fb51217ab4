#! rules.yaml:5:19: unknown fact "prise". Did you mean "price"? [unknown-fact]
#! rules.yaml:6:23: 30 would mean 3000%. Write 30%. [bare-percent]
subject: loan
decisions:
  fine: {formula: prise}
  discount: {formula: 30}
