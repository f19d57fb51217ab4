#! rules.yaml:3:16: "deposit" is derived. Name an input. [not-an-input]
transactions:
  loan: {size: deposit}
