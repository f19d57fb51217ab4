#! rules.yaml:6:47: cannot read "dayss". Did you mean "days"? [bad-value]
parameters:
  days: {type: number, value: 5}
subject: loan
decisions:
  fine: {rules: [{id: late, when: {days_late: over dayss}, then: 5}]}
