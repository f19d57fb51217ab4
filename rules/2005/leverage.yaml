# Financial leverage and coverage, and the guidelines for holding and operating companies.
subject: instrument

decisions:
  operating_leverage:
    formula: false
    basis: stated
    cite: {source: hybrids-2005, at: Holding company guidelines}
    note: This edition counts all borrowing as financial debt.

---
subject: entity

parameters:
  leverage_cap: {value: 20%, type: percent, title: "Cap on equity credit, as a share of capital",
    basis: stated, cite: {source: hybrids-2005, at: Rating methodology}}
  bb_leverage: {value: 65%, type: percent, title: Leverage at which the category bb ends,
    basis: stated, cite: {source: hybrids-2005, at: Holding company guidelines}}
  bb_coverage: {value: 2, type: number, unit: x, title: Coverage at which the category bb ends,
    basis: stated, cite: {source: hybrids-2005, at: Holding company guidelines}}
  insurer_bbb_leverage: {value: 65%, type: percent, title: An insurer's leverage at which the bbb band ends,
    basis: stated, cite: {source: hybrids-2005, at: Operating company guidelines}}

facts:
  tangible_surplus: {type: money, title: Surplus with surplus notes and without goodwill}
  affiliate_notes: {type: money, title: Surplus notes that affiliates hold}
  guideline_debt: {type: money, title: Debt and hybrids for the operating company table}

decisions:
  financial_debt:
    formula: instrument_debt
  total_capital:
    formula: gross_capital - unrealized_gains
    basis: stated
    cite: &guidelines {source: hybrids-2005, at: Holding company guidelines}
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
      # An insurer is judged by its own table, below.
      - id: insurer_aaa
        when: {operating_company_band: aaa}
        then: aaa
        cite: &insurers {source: hybrids-2005, at: Operating company guidelines}
      - {id: insurer_aa, when: {operating_company_band: [aa+, aa/aa-]}, then: aa, cite: *insurers}
      - {id: insurer_a, when: {operating_company_band: a+/a/a-}, then: a, cite: *insurers}
      - {id: insurer_bbb, when: {operating_company_band: bbb+/bbb/bbb-}, then: bbb, cite: *insurers}
      - {id: insurer_bb, when: {operating_company_band: given}, then: bb, cite: *insurers}
      # A holding company has no band.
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

  tangible_surplus:
    formula: >-
      common_equity - intangibles
      + sum(financial_amount over instruments
      where included_in_equity or ranking in [preferred, surplus_note])
  affiliate_notes:
    formula: sum(financial_amount over group_instruments where holder = affiliate and ranking = surplus_note)
  guideline_debt:
    cite: *insurers
    rules:
      - {id: all, when: {affiliate_notes: 0}, then: financial_debt, basis: stated}
      - id: third_party_notes
        when: {affiliate_notes: not 0}
        then: financial_debt - affiliate_notes
        basis: inferred
        cite: {source: hybrids-2005, at: Surplus notes}
        note: The table is a tolerance for notes sold to the market. An affiliate's are surplus, and not debt.
  operating_company_leverage:
    formula: >-
      if(type != holding_company and tangible_surplus > 0, guideline_debt / tangible_surplus, not_applicable)
    basis: stated
    cite: *insurers
    note: Hybrids earn no credit here. All intangibles are taken for goodwill.
  operating_company_band:
    hit: first
    basis: stated
    cite: *insurers
    rules:
      - {id: holding_company, when: {type: holding_company}, then: not_applicable}
      - {id: no_surplus, when: {tangible_surplus: at most 0}, then: bb+/bb/bb-, basis: inferred}
      - {id: aaa, when: {operating_company_leverage: under 15%}, then: aaa}
      - {id: aa+, when: {operating_company_leverage: under 20%}, then: aa+}
      - {id: aa, when: {operating_company_leverage: under 35%}, then: aa/aa-}
      - {id: a, when: {operating_company_leverage: under 50%}, then: a+/a/a-}
      - {id: bbb, when: {operating_company_leverage: under insurer_bbb_leverage}, then: bbb+/bbb/bbb-}
      - id: on_the_line
        when: {operating_company_leverage: insurer_bbb_leverage}
        then: bb+/bb/bb-
        basis: inferred
        note: *open
      - {id: bb, when: {operating_company_leverage: over insurer_bbb_leverage}, then: bb+/bb/bb-}

  interest_coverage:
    formula: if(financing_charges > 0, operating_earnings / financing_charges, not_applicable)
    basis: stated
    cite: *guidelines
  coverage_after_deferral:
    formula: >-
      if(financing_charges > deferrable_payments,
      operating_earnings / (financing_charges - deferrable_payments), not_applicable)
    basis: inferred
    cite: {source: hybrids-2005, at: Rating methodology}
    note: For information. The category rests on coverage of all payments.
  coverage_category:
    hit: first
    basis: stated
    cite: {source: hybrids-2005, at: Holding company guidelines}
    rules:
      - {id: aaa, when: {interest_coverage: over 10}, then: aaa}
      - {id: aa, when: {interest_coverage: over 7}, then: aa}
      - {id: a, when: {interest_coverage: over 5}, then: a}
      - {id: bbb, when: {interest_coverage: over 3}, then: bbb}
      - {id: bb, when: {interest_coverage: over bb_coverage}, then: bb}
      - {id: on_the_line, when: {interest_coverage: bb_coverage}, then: b, basis: inferred, note: *open}
      - {id: b, when: {interest_coverage: under bb_coverage}, then: b}
