#! rules.yaml:4:3: unknown fact "prise". Did you mean "price"? [unknown-fact]
subject: loan
facts:
  fine: {type: money, spread: {best: deposit, worst: prise}}
