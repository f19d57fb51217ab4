name: Findings on holding companies and the insurers below them
as_of: 2025-12-31
entities:
  # The gap to the lead insurer
  - {id: re, type: operating_company, published_icr: a}
  - {id: best, type: operating_company, published_icr: aaa}
  - {id: one-notch, type: holding_company, lead_operating_company: re, liquidity_notches: 2}
  - {id: no-gap, type: holding_company, lead_operating_company: re, liquidity_notches: 3}
  - {id: published-level, type: holding_company, lead_operating_company: re, published_icr: a}
  - {id: both-aaa, type: holding_company, lead_operating_company: best, liquidity_notches: 2}
  - {id: no-lead, type: holding_company, published_icr: a}

  # Notching gives bbb
  - &domiciled {id: level-with-state, type: holding_company, lead_operating_company: re, sovereign_rating: bbb}
  - {<<: *domiciled, id: above-state, sovereign_rating: bbb-}
  - {<<: *domiciled, id: with-ceiling, sovereign_rating: bbb-, transfer_ceiling: a}
  - {<<: *domiciled, id: published-above-state, sovereign_rating: bbb-, published_icr: bbb}

  # From aa, bbb+ is five notches down and bbb six
  - {id: five-down, type: holding_company, published_icr: bbb+}
  - {id: six-down, type: holding_company, published_icr: bbb}
  - {id: between, type: holding_company, parent: six-down}
  - {id: has-two, type: holding_company, published_icr: bbb}
  - &insurer {id: five-above, type: operating_company, parent: five-down, published_icr: aa}
  - {<<: *insurer, id: six-above, parent: between}
  - {<<: *insurer, id: one-of-two, parent: has-two}
  - {<<: *insurer, id: other-of-two, parent: has-two}

  # Leverage of 44.9% and 45%; coverage of 3x, 4x and 4.1x
  - {id: borrows, type: holding_company, equity: 551}
  - {id: borrows-more, type: holding_company, equity: 550}
  - {id: covers-3, type: holding_company, pretax_operating_income: 20, interest_expense: 10}
  - {id: covers-4, type: holding_company, pretax_operating_income: 30, interest_expense: 10}
  - {id: covers-more, type: holding_company, pretax_operating_income: 31, interest_expense: 10}
  - {id: no-interest, type: holding_company, pretax_operating_income: 31, interest_expense: 0}
  - {<<: *insurer, id: under-borrows, parent: borrows}
  - {<<: *insurer, id: under-borrows-more, parent: borrows-more}
  - {<<: *insurer, id: further-under, parent: under-borrows-more}
  - {<<: *insurer, id: associate, parent: borrows-more, ownership: 20%}
  - {<<: *insurer, id: under-covers-3, parent: covers-3}
  - {<<: *insurer, id: under-covers-4, parent: covers-4}
  - {<<: *insurer, id: under-covers-more, parent: covers-more}
  - {<<: *insurer, id: under-no-interest, parent: no-interest}
instruments:
  - {id: loan, issuer: borrows, amount: 449, ranking: senior, maturity: 2035-12-31}
  - {id: larger-loan, issuer: borrows-more, amount: 450, ranking: senior, maturity: 2035-12-31}
expect:
  "2005": &in-2005
    no-gap: &none {rating_findings: []}   # this edition does not notch
    above-state: *none

    five-above: *none
    six-above:
      rating_findings: ["Its holding company has no other insurer and is rated far lower, which may drag it down."]
    one-of-two: *none

    under-borrows: *none
    under-borrows-more: &weak
      rating_findings:
        - Its holding company's leverage or coverage is weak. That weighs on its rating, and is not counted here.
    further-under: *weak
    associate: *none
    under-covers-3: *weak
    under-covers-4: *none
    under-covers-more: *none
    under-no-interest: *none
  "2014": &in-2014
    <<: *in-2005
    one-notch: *none
    no-gap: &no-gap
      rating_findings: ["It is rated no lower than its lead insurer, which the criteria foresee only at aaa."]
    published-level: *no-gap
    both-aaa: *none
    no-lead: *none

    level-with-state: *none
    above-state:
      rating_findings: ["It comes out above its government, so a ceiling may cap it. Give its transfer_ceiling."]
    with-ceiling: *none
    published-above-state: *none
  "2025":
    <<: *in-2014
    under-covers-4: *weak
