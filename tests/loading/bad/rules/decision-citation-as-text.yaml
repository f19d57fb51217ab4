#! rules.yaml:6:11: "cite" is "The handbook". Make it a mapping of keys to values, such as {source: ...}. [wrong-shape]
subject: loan
decisions:
  fine:
    formula: price
    cite: The handbook
