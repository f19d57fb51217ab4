#! rules.yaml:4:9: "fine" is "price * 2". Make it a mapping of keys to values. [wrong-shape]
subject: loan
decisions:
  fine: price * 2
