# Financial leverage and coverage, and their classes in Exhibit D.1.
subject: instrument

facts:
  may_be_equity: {type: boolean, title: Lacks a term that decides whether it is treated as equity}
  capital_amount: {type: money, title: "Amount that is capital, as debt or as equity"}

decisions:
  may_be_equity:
    formula: >-
      (absent(maturity) or absent(deferral) or absent(regulatory_capital))
      and (otherwise(ranking, preferred) = preferred or conversion = on_trigger)
      and otherwise(maturity, perpetual) = perpetual and first_call = never and investor_put = never
      and (absent(deferral) or pays_like_shares) and otherwise(regulatory_capital, true)
  capital_amount:
    formula: if(outstanding and ((not operating_leverage) or treated_as_equity), amount, converted_amount)

---
subject: entity

parameters:
  leverage_cap: {value: 20%, type: percent, title: "Cap on equity credit, as a share of capital",
    basis: stated, cite: {source: capital-2025, at: "Section A, limits on equity credit"}}
  positive_leverage: {value: 25%, type: percent, title: Leverage below which the class is positive,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  neutral_leverage: {value: 45%, type: percent, title: Leverage below which the class is neutral,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  negative_leverage: {value: 65%, type: percent, title: Leverage above which the class is very negative,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  positive_coverage: {value: 7, type: number, unit: x, title: Coverage above which the class is positive,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  neutral_coverage: {value: 4, type: number, unit: x, title: Coverage above which the class is neutral,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  negative_coverage: {value: 3, type: number, unit: x, title: Coverage at which the negative class stops,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  very_negative_coverage: {value: 2, type: number, unit: x, title: Coverage below which the class is very negative,
    basis: stated, cite: {source: capital-2025, at: Exhibit D.1}}
  open_coverage_class:
    title: Class of coverage between negative and neutral
    value: negative
    plausible: [neutral, negative]
    type: scale
    scale: assessment
    basis: inferred
    cite: {source: capital-2025, at: Exhibit D.1}
    note: The exhibit leaves this stretch open. We give it to the weaker class.

facts:
  unsplit_capital: {type: money, title: "Equity, minority interest and debt, without telling debt from equity"}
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
  unsplit_capital:
    formula: >-
      equity - sum(amount over instruments where in_reported_equity) + minority_interest
      + sum(capital_amount over group_instruments) + excess_operating_debt + contingent_debt
    note: It equals gross_capital, but is known while a share could still be either debt or equity.
  total_capital:
    formula: >-
      if(any(group_instruments where may_be_equity), unsplit_capital, gross_capital) - aoci_deduction + life_credit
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
      - {id: positive, when: {adjusted_leverage: under positive_leverage}, then: positive}
      - {id: neutral, when: {adjusted_leverage: at least positive_leverage and under neutral_leverage}, then: neutral}
      - id: negative
        when: {adjusted_leverage: at least neutral_leverage and at most negative_leverage}
        then: negative
      - {id: very_negative, when: {adjusted_leverage: over negative_leverage}, then: very_negative}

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
      - {id: positive, when: {interest_coverage: over positive_coverage}, then: positive}
      - {id: neutral, when: {interest_coverage: over neutral_coverage and at most positive_coverage}, then: neutral}
      - id: between
        when: {interest_coverage: over negative_coverage and at most neutral_coverage}
        then: open_coverage_class
        basis: inferred
      - id: negative
        when: {interest_coverage: at least very_negative_coverage and at most negative_coverage}
        then: negative
      - {id: very_negative, when: {interest_coverage: under very_negative_coverage}, then: very_negative}
