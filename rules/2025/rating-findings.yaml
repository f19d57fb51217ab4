# This edition's part in the findings on ratings.
subject: entity

decisions:
  weak_finances:
    formula: >-
      (given(equity) and leverage_assessment <= negative)
      or (given(pretax_operating_income) and given(interest_expense)
      and otherwise(coverage_assessment, positive) <= negative)
    basis: inferred
    cite: {source: capital-2025, at: Exhibit D.1}
    note: These classes lower an insurer's balance sheet assessment, by no stated amount.
