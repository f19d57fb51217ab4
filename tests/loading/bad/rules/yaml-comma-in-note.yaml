#! rules.yaml:6:41: unknown key "but not lost". Inside { }, quote text that holds a comma, and write numbers without one. [unknown-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, then: 5, note: Late, but not lost}
