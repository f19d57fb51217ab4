# Borrowing that funds matched assets is left out of financial leverage, up to a limit.
subject: instrument

facts:
  loses_on_spread: {type: boolean, title: Is a spread programme whose spread is not positive}

decisions:
  loses_on_spread:
    formula: >-
      (activity in [fhlb, funding_agreement, retail_notes] or given(positive_spread)) and not positive_spread
    note: These three always work on a spread. Any other does if the case gives its spread.

  operating_leverage:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section B, examples of operating leverage"}
    rules:
      - {id: general, when: {activity: general}, then: false}
      - {id: closed_block, when: {activity: closed_block}, then: false}
      - id: unmatched
        when: {matched_funding: false}
        then: false
        cite: &eligibility {source: capital-2025, at: "Section B, eligibility for operating leverage credit"}
      - {id: fhlb_for_capital, when: {activity: fhlb, fhlb_use: [working_capital, backstop]}, then: false}
      - {id: no_spread, when: {loses_on_spread: true}, then: false, cite: *eligibility}
      - id: risky_lending
        when: {activity: securities_lending, lending_concerns: true}
        then: false
        basis: inferred
        note: The text says that credit may be denied. We deny it.
      - {id: reserves_with_recourse, when: {activity: reserve_financing, recourse: not none}, then: false}
      - id: reserves_funded_by_insurer
        when: {activity: reserve_financing, self_funded: true, issuer.type: not holding_company}
        then: false
        note: Unsecured debt that funds reserves qualifies only if the holding company issues it.
      - id: short_letter_of_credit
        when: {activity: reserve_letter_of_credit, years_to_maturity: under 5}
        then: false
      - {id: embedded_value_made_good, when: {activity: embedded_value, recourse: full}, then: false}
      - id: embedded_value_recourse
        when: {activity: embedded_value, recourse: limited, recourse_accepted: false}
        then: false
      - id: vie_with_recourse
        when: {activity: vie, recourse: not none}
        then: false
        cite: {source: capital-2025, at: "Section B, other considerations"}
      - id: non_insurance_with_recourse
        when: {activity: non_insurance, recourse: not none}
        then: false
        cite: {source: capital-2025, at: "Section B, operating leverage"}
        note: The non-insurance business alone must service it.
      - {id: qualifies, then: true, cite: *eligibility}

---
subject: entity

decisions:
  operating_debt_limit:
    formula: 30% * (total_liabilities - separate_account_liabilities)
    basis: stated
    cite: {source: capital-2025, at: "Section B, operating leverage limits"}
    note: The text sets this test for the whole group. We apply it to each company, on its own figures.
