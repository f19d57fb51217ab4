#! rules.yaml:6:41: unknown key "but not lost". Inside { }, put quotes around text that holds a comma. [unknown-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, then: 5, note: Late, but not lost}
