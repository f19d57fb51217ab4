#! rules.yaml:5:14: unknown function "minimum". Use one of: years, days, add_years, add_days, typical, least, most, abs, given, absent, count, up, down, steps, otherwise, if, sum, count, any, all, only, min, max, worse, better. [unknown-function]
subject: loan
decisions:
  fine:
    formula: minimum(price, 5)
