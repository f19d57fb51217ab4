#! rules.yaml:5:19: the formula "min(price" ends too early. Finish it, and close brackets. [formula-syntax]
#! rules.yaml:5:30: unknown key "5)". Inside { }, quote text that holds a comma, and write numbers without one. [unknown-key]
subject: loan
decisions:
  fine: {formula: min(price, 5)}
