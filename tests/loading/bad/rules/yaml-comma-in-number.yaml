#! rules.yaml:6:28: unknown key "000". Inside { }, quote text that holds a comma, and write numbers without one. [unknown-key]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, then: 1,000}
