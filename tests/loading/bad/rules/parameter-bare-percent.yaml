#! rules.yaml:3:32: 5 would mean 500%. Write 5%. [bare-percent]
parameters:
  days: {type: percent, value: 5}
