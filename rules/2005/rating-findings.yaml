# This edition's part in the findings on ratings.
subject: entity

parameters:
  weak_category:
    title: Category from which leverage or coverage is flagged as weak
    value: bb
    plausible: [bb, b]
    type: scale
    scale: rating_category
    basis: inferred
    cite: {source: hybrids-2005, at: Holding company guidelines}
    note: We take the guidelines below investment grade for weak.

decisions:
  weak_finances:
    formula: >-
      (given(equity) and leverage_category <= weak_category)
      or (given(pretax_operating_income) and given(interest_expense)
      and otherwise(coverage_category, aaa) <= weak_category)
    basis: inferred
    cite: {source: hybrids-2005, at: Holding company guidelines}

  # This edition does not notch holding companies.
  level_with_insurer:
    formula: false
  above_sovereign_unchecked:
    formula: false
