# Interest is 100, so an income of 900 covers it ten times.
name: Coverage, on and beside the bounds of its classes
as_of: 2025-01-01

entities:
  - &pays {id: over-ten, interest_expense: 100, pretax_operating_income: 901}
  - {id: ten, <<: *pays, pretax_operating_income: 900}
  - {id: over-seven, <<: *pays, pretax_operating_income: 601}
  - {id: seven, <<: *pays, pretax_operating_income: 600}
  - {id: over-five, <<: *pays, pretax_operating_income: 401}
  - {id: five, <<: *pays, pretax_operating_income: 400}
  - {id: over-four, <<: *pays, pretax_operating_income: 301}
  - {id: four, <<: *pays, pretax_operating_income: 300}
  - {id: over-three, <<: *pays, pretax_operating_income: 201}
  - {id: three, <<: *pays, pretax_operating_income: 200}
  - {id: over-two, <<: *pays, pretax_operating_income: 101}
  - {id: two, <<: *pays, pretax_operating_income: 100}
  - {id: under-two, <<: *pays, pretax_operating_income: 99}
  - {id: loss, <<: *pays, pretax_operating_income: -300}
  - {id: no-interest, interest_expense: 0}
  - {id: mixed, <<: *pays, pretax_operating_income: 500, preferred_dividends: 50,
     equity_preferred_dividends: 30, other_fixed_charges: 50, deferrable_payments: 90}

expect:
  "2005":
    over-ten: {coverage_category: aaa}
    ten: {coverage_category: aa}
    over-seven: {coverage_category: aa}
    seven: {coverage_category: a}
    over-five: {coverage_category: a}
    five: {coverage_category: bbb}
    over-three: {coverage_category: bbb}
    three: {coverage_category: bb}
    over-two: {coverage_category: bb}
    two: {coverage_category: b}
    under-two: {coverage_category: b}
    loss: {interest_coverage: -2, coverage_category: b}
    no-interest: {interest_coverage: not_applicable, coverage_category: not_applicable}
    # Earnings of 600 against charges of 150, 200 and 60. In 2025 the first is 120.
    mixed: {interest_coverage: 4, fixed_charge_coverage: 3, coverage_after_deferral: 10}
  "2014":
    over-ten: {coverage_category: aaa}
    ten: {coverage_category: aa}
    over-seven: {coverage_category: aa}
    seven: {coverage_category: a}
    over-five: {coverage_category: a}
    five: {coverage_category: bbb}
    over-three: {coverage_category: bbb}
    three: {coverage_category: bb}
    over-two: {coverage_category: bb}
    two: {coverage_category: b}
    under-two: {coverage_category: b}
    no-interest: {coverage_category: not_applicable}
    mixed: {interest_coverage: 4}
  "2025":
    over-seven: {coverage_assessment: positive}
    seven: {coverage_assessment: neutral}
    over-four: {coverage_assessment: neutral}
    four: {coverage_assessment: negative}
    over-three: {coverage_assessment: negative}
    three: {coverage_assessment: negative}
    two: {coverage_assessment: negative}
    under-two: {coverage_assessment: very_negative}
    loss: {coverage_assessment: very_negative}
    no-interest: {coverage_assessment: not_applicable, fixed_charge_coverage: not_applicable}
    mixed: {interest_coverage: 5, fixed_charge_coverage: 3}
