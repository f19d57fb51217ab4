#! rules.yaml:6:37: 30 would mean 3000%. Write 30%. [bare-percent]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {discount: over 30}, then: 5}
