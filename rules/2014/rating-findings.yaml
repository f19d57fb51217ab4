# This edition's part in the findings on ratings.
subject: entity

decisions:
  weak_finances:
    formula: >-
      (given(equity) and leverage_category <= bb)
      or (given(pretax_operating_income) and given(interest_expense) and otherwise(coverage_category, aaa) <= bb)
    basis: inferred
    cite: {source: holding-2014, at: "Rating the IHC, and Exhibit 1"}
    note: We take the guidelines below investment grade for weak.
