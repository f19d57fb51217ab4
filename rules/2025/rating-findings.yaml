# This edition's part in the findings on ratings.
subject: entity

parameters:
  weak_class:
    title: Class from which leverage or coverage is flagged as weak
    value: negative
    plausible: [negative, very_negative]
    type: scale
    scale: assessment
    basis: inferred
    cite: {source: capital-2025, at: Exhibit D.1}
    note: The weaker classes lower an insurer's balance sheet assessment, by no stated amount.

decisions:
  weak_finances:
    formula: >-
      (given(equity) and leverage_assessment <= weak_class)
      or (given(pretax_operating_income) and given(interest_expense)
      and otherwise(coverage_assessment, positive) <= weak_class)
    basis: inferred
    cite: {source: capital-2025, at: Exhibit D.1}
