# Financial and operating leverage, coverage, and the guidelines of Exhibit 1.
subject: instrument

decisions:
  operating_leverage:
    formula: activity != general and matched_funding
    basis: stated
    cite: &operating {source: holding-2014, at: Operating leverage}

---
subject: entity

parameters:
  leverage_cap: {value: 20%, type: percent, title: "Cap on equity credit, as a share of capital",
    basis: stated, cite: {source: holding-2014, at: Equity credit for hybrids}}
  bb_leverage: {value: 65%, type: percent, title: Leverage at which the category bb ends,
    basis: stated, cite: {source: holding-2014, at: Exhibit 1}}
  bb_coverage: {value: 2, type: number, unit: x, title: Coverage at which the category bb ends,
    basis: stated, cite: {source: holding-2014, at: Exhibit 1}}
  concentration_share: {value: 10%, type: percent, title: Share of capital beyond which one investment is flagged,
    basis: stated, cite: {source: holding-2014, at: Asset allocation and investment risk}}

facts:
  concentrated: {type: boolean, title: One investment is large against capital}

decisions:
  operating_debt_limit:
    cite: *operating
    rules:
      - id: given
        when: {operating_leverage_tolerance: given}
        then: operating_leverage_tolerance
        basis: inferred
        note: The text does not say how much returns once a tolerance is passed. We return the excess.
      - id: none
        when: {operating_leverage_tolerance: absent}
        then: unlimited
        basis: assumed
        note: The text speaks of tolerances and gives none. We apply no limit unless the case does.
  financial_debt:
    formula: instrument_debt + excess_operating_debt
  total_capital:
    formula: gross_capital - aoci
    basis: stated
    cite: &guidelines {source: holding-2014, at: Exhibit 1}
  cap_share:
    formula: leverage_cap
  hybrid_credit:
    formula: min(max(0, credit_before_cap), hybrid_cap)

  leverage_category:
    hit: first
    basis: stated
    cite: *guidelines
    rules:
      - {id: no_capital, when: {total_capital: at most 0}, then: b, basis: inferred}
      - {id: aaa, when: {adjusted_leverage: under 15%}, then: aaa}
      - {id: aa, when: {adjusted_leverage: under 25%}, then: aa}
      - {id: a, when: {adjusted_leverage: under 35%}, then: a}
      - {id: bbb, when: {adjusted_leverage: under 45%}, then: bbb}
      - {id: bb, when: {adjusted_leverage: under bb_leverage}, then: bb}
      - id: on_the_line
        when: {adjusted_leverage: bb_leverage}
        then: b
        basis: inferred
        note: &open The table leaves this point open. It goes to the weaker class.
      - {id: b, when: {adjusted_leverage: over bb_leverage}, then: b}

  interest_coverage:
    formula: if(financing_charges > 0, operating_earnings / financing_charges, not_applicable)
    basis: stated
    cite: *guidelines
  coverage_category:
    hit: first
    basis: stated
    cite: {source: holding-2014, at: Exhibit 1}
    rules:
      - {id: aaa, when: {interest_coverage: over 10}, then: aaa}
      - {id: aa, when: {interest_coverage: over 7}, then: aa}
      - {id: a, when: {interest_coverage: over 5}, then: a}
      - {id: bbb, when: {interest_coverage: over 3}, then: bbb}
      - {id: bb, when: {interest_coverage: over bb_coverage}, then: bb}
      - {id: on_the_line, when: {interest_coverage: bb_coverage}, then: b, basis: inferred, note: *open}
      - {id: b, when: {interest_coverage: under bb_coverage}, then: b}

  concentrated:
    formula: given(largest_investment) and largest_investment > max(0, concentration_share * total_capital)
    basis: stated
    cite: &assets {source: holding-2014, at: Asset allocation and investment risk}
  holding_findings:
    hit: collect
    basis: stated
    rules:
      - id: concentration
        when: {concentrated: true}
        then: A single investment is a large share of total capital.
        cite: *assets
      - id: double_leverage
        when: {debt_funds_subsidiaries: true}
        then: Debt funds some or all of the investment in subsidiaries.
        basis: inferred
        cite: {source: holding-2014, at: Double leverage}
