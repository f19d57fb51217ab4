#! rules.yaml:4:3: "fine" needs exactly one of "formula", "rules" and "like". [wrong-shape]
subject: loan
decisions:
  fine:
    formula: price
    rules:
      - {id: all, then: 5}
