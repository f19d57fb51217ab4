#! rules.yaml:6:25: 30 would mean 3000%. Write 30%. [bare-percent]
subject: loan
decisions:
  discount:
    rules:
      - {id: all, then: 30}
