# Financial leverage and coverage, and their classes in Exhibit D.1.
subject: entity

parameters:
  leverage_cap:
    title: Cap on equity credit, as a share of capital
    type: percent
    value: 20%
    basis: stated
    cite: {source: capital-2025, at: "Section A, limits on equity credit"}

facts:
  aoci_deduction: {type: money, title: AOCI taken out of total capital}
  life_credit: {type: money, title: Life adjustments counted in total capital}
  credit_on_notes: {type: money, title: Credit that the surplus notes would earn an insurer}

decisions:
  financial_debt:
    formula: instrument_debt + excess_operating_debt + contingent_debt
  aoci_deduction:
    hit: first
    basis: inferred
    cite: {source: capital-2025, at: "Section B, typical financial leverage ratios"}
    rules:
      - {id: none, when: {aoci: 0}, then: 0, basis: stated}
      - id: kept
        when: {aoci_in_capital: true}
        then: 0
        note: The text names no deduction, and the case asks for none.
      - id: deducted
        then: aoci
        note: >-
          The text is silent. The 2014 criteria take AOCI out, and the ratios that AM Best has published
          can be reproduced only without it.
  life_credit:
    cite: {source: capital-2025, at: "Section B, typical financial leverage ratios"}
    rules:
      - {id: left_out, when: {life_credit_in_leverage: false}, then: 0, basis: stated}
      - id: counted
        when: {life_credit_in_leverage: true}
        then: otherwise(participating_adjustment, 0) + otherwise(economic_value_adjustment, 0)
        basis: inferred
        note: The text allows credit for these. We give what they earn in available capital.
  total_capital:
    formula: gross_capital - aoci_deduction + life_credit
    basis: stated
    cite: {source: capital-2025, at: "Section B, typical financial leverage ratios"}
  cap_share:
    formula: leverage_cap

  credit_before_cap:
    formula: >-
      sum(credit_amount over group_instruments where ranking != surplus_note and not treated_as_equity)
      + note_credit + facility_equity_credit
  credit_on_notes:
    formula: sum(credit_amount over group_instruments where ranking = surplus_note)
  note_credit:
    hit: first
    basis: stated
    cite: {source: surplus-notes, at: "Section B, financial leverage"}
    rules:
      - id: holding_company
        when: {type: holding_company}
        then: 0
        note: A holding company cannot draw freely on its insurer's assets, so the notes earn it nothing.
      - {id: none, when: {credit_on_notes: 0}, then: 0}
      - id: insurer
        then: credit_on_notes
        basis: inferred
        note: The text allows as much as in BCAR, within the cap. We give that much.
  hybrid_credit:
    formula: min(max(0, credit_before_cap), hybrid_cap)

  leverage_assessment:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: Exhibit D.1}
    rules:
      - {id: no_capital, when: {total_capital: at most 0}, then: very_negative, basis: inferred}
      - {id: positive, when: {adjusted_leverage: under 25%}, then: positive}
      - {id: neutral, when: {adjusted_leverage: under 45%}, then: neutral}
      - {id: negative, when: {adjusted_leverage: at most 65%}, then: negative}
      - {id: very_negative, when: {adjusted_leverage: over 65%}, then: very_negative}

  interest_coverage:
    formula: >-
      if(financing_charges > equity_preferred_dividends,
      operating_earnings / (financing_charges - equity_preferred_dividends), not_applicable)
    basis: stated
    cite: {source: capital-2025, at: "Section B, typical coverage ratios"}
  coverage_assessment:
    basis: stated
    cite: {source: capital-2025, at: Exhibit D.1}
    rules:
      - {id: positive, when: {interest_coverage: over 7}, then: positive}
      - {id: neutral, when: {interest_coverage: over 4 and at most 7}, then: neutral}
      - id: between
        when: {interest_coverage: over 3 and at most 4}
        then: negative
        basis: inferred
        note: The exhibit leaves this stretch open. It goes to the weaker class.
      - {id: negative, when: {interest_coverage: at least 2 and at most 3}, then: negative}
      - {id: very_negative, when: {interest_coverage: under 2}, then: very_negative}
