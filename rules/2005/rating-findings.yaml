# This edition's part in the findings on ratings.
subject: entity

decisions:
  weak_finances:
    formula: >-
      (given(equity) and leverage_category <= bb)
      or (given(pretax_operating_income) and given(interest_expense) and otherwise(coverage_category, aaa) <= bb)
    basis: inferred
    cite: {source: hybrids-2005, at: Holding company guidelines}
    note: We take the guidelines below investment grade for weak.

  # This edition does not notch holding companies.
  level_with_insurer:
    formula: false
  above_sovereign_unchecked:
    formula: false
