#! rules.yaml:3:33: unknown link "raeder". Did you mean "reader"? [unknown-fact]
transactions:
  loan: {size: price, reaches: [raeder]}
