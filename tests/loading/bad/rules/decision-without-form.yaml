#! rules.yaml:4:3: "fine" needs exactly one of "formula", "rules" and "like". [wrong-shape]
subject: loan
decisions:
  fine:
    note: To do.
