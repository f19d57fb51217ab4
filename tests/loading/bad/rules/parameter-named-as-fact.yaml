#! rules.yaml:3:3: "days" is also a fact, at rules.yaml:6. Rename one. [declared-twice]
parameters:
  days: {type: number, value: 5}
subject: loan
facts:
  days: {type: number}
