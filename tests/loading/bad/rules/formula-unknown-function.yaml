#! rules.yaml:5:14: unknown function "minimum". Use one of: abs, absent, add_days, add_years, all, any, better, between, count, days, down, floor, given, if, least, max, min, most, only, otherwise, steps, sum, typical, up, worse, years. [unknown-function]
subject: loan
decisions:
  fine:
    formula: minimum(price, 5)
