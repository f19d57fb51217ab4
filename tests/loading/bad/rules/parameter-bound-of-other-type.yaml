#! rules.yaml:6:43: days is a number, where money is needed. Use one type for both. [wrong-type]
parameters:
  days: {type: number, value: 5}
subject: loan
decisions:
  fine: {rules: [{id: dear, when: {price: over days}, then: 5}]}
