#! rules.yaml:6:36: unknown fact "days". It is a parameter, which can stand for a value but not for a fact. [unknown-fact]
parameters:
  days: {type: number, value: 5}
subject: loan
decisions:
  fine: {rules: [{id: late, when: {days: over 1}, then: 5}]}
