#! rules.yaml:6:20: unknown source "handbok". Did you mean "handbook"? [unknown-source]
subject: loan
decisions:
  fine:
    formula: price
    cite: {source: handbok}
