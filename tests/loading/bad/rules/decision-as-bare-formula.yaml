#! rules.yaml:4:9: "fine" is "price * 2". Make it a mapping of keys to values, such as {formula: ...}. [wrong-shape]
subject: loan
decisions:
  fine: price * 2
