#! rules.yaml:6:25: the range "3 to 2" is out of order. Put the least value first, and keep the typical one inside it. [bad-range]
subject: loan
decisions:
  grace:
    rules:
      - {id: all, then: 3 to 2}
