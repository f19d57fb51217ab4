#! rules.yaml:3:45: cannot read "1-9". Write "LOW to HIGH", or list the values in brackets. [bad-value]
parameters:
  days: {type: number, value: 5, plausible: 1-9}
