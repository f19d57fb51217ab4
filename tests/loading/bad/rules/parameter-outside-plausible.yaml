#! rules.yaml:3:45: the value is not among those that are plausible. Widen "plausible". [implausible-value]
parameters:
  days: {type: number, value: 5, plausible: 1 to 3}
