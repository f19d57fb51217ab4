# Results that keep one name in every edition, so that they line up. An edition that has no decision
# for one of them does not cover it.
subject: instrument

facts:
  permanence_credit: {type: percent, result: true, title: Permanence}
  servicing_credit: {type: percent, result: true, title: Servicing}
  subordination_credit: {type: percent, result: true, title: Subordination}
  equity_credit:
    type: percent
    result: true
    title: Equity credit
    description: The share of the amount that counts as equity for leverage, before the issuer's cap.
  credit_findings: {type: text, result: true, title: Findings}
  bcar_credit:
    type: percent
    result: true
    title: BCAR credit
    description: The share of the amount that counts as available capital, before the issuer's limit.
  bcar_amount: {type: money, result: true, title: BCAR credit in money}
  outside_limit: {type: boolean, result: true, title: Stands outside the limit on hybrids}
  operating_findings: {type: text, result: true, title: Findings}
  operating_leverage: {type: boolean, result: true, title: Counts as operating leverage}
  surplus_note_share: {type: percent, result: true, title: Most credit that the note can earn}
  surplus_note_credit: {type: percent, result: true, title: Credit as a surplus note}
  surplus_note_findings: {type: text, result: true, title: Findings}
  rating:
    type: scale
    scale: icr
    result: true
    title: Issue rating
    spread: {best: rating_best, worst: rating_worst}
  rating_best: {type: scale, scale: icr, result: true, title: Issue rating at best}
  rating_worst: {type: scale, scale: icr, result: true, title: Issue rating at worst}

---
subject: facility

facts:
  facility_credit: {type: percent, result: true, title: Share that counts as available capital}
  facility_findings: {type: text, result: true, title: Findings}

---
subject: entity

facts:
  financial_debt: {type: money, result: true, title: Debt and hybrids}
  total_capital: {type: money, result: true, title: Total capital}
  cap_share: {type: percent, result: true, title: Cap on equity credit as a share of capital}
  credit_before_cap: {type: money, result: true, title: Equity credit before the cap}
  note_credit: {type: money, result: true, title: Equity credit on surplus notes before the cap}
  hybrid_credit: {type: money, result: true, title: Equity credit after the cap}
  interest_coverage: {type: number, unit: x, result: true, title: Interest coverage}
  coverage_after_deferral: {type: number, unit: x, result: true, title: Coverage if payments are deferred}
  leverage_category: {type: scale, scale: rating_category, result: true, title: Leverage guideline category}
  coverage_category: {type: scale, scale: rating_category, result: true, title: Coverage guideline category}
  leverage_assessment: {type: scale, scale: assessment, result: true, title: Leverage assessment}
  coverage_assessment: {type: scale, scale: assessment, result: true, title: Coverage assessment}
  operating_company_leverage: {type: percent, result: true, title: Debt and hybrids to surplus}
  operating_company_band:
    type: choice
    choices: [aaa, aa+, aa/aa-, a+/a/a-, bbb+/bbb/bbb-, bb+/bb/bb-]
    result: true
    title: Operating company guideline
  operating_debt: {type: money, result: true, title: Debt that qualifies as operating}
  operating_debt_limit: {type: money, endless: unlimited, result: true, title: Limit on operating debt}
  excess_operating_debt: {type: money, result: true, title: Excess returned to financial debt}

  has_capital_model: {type: boolean, result: true, title: The criteria define available capital}
  minority_adjustment: {type: money, result: true, title: Minority interest}
  downstreamed_adjustment: {type: money, result: true, title: New capital from the parent}
  unearned_premium_adjustment: {type: money, result: true, title: Unearned premium equity}
  premium_risk_adjustment: {type: money, result: true, title: Risk charge on unearned premiums}
  loss_reserve_adjustment: {type: money, result: true, title: Loss reserve equity}
  market_value_adjustment: {type: money, result: true, title: Investments at market value}
  equalisation_adjustment: {type: money, result: true, title: Equalisation and catastrophe reserves}
  participating_adjustment: {type: money, result: true, title: Participating surplus}
  economic_value_adjustment: {type: money, result: true, title: Value of long-term business}
  intangibles_adjustment: {type: money, result: true, title: Goodwill and intangibles}
  operating_loss_adjustment: {type: money, result: true, title: Future operating losses}
  own_debt_adjustment: {type: money, result: true, title: Gains on own debt}
  future_claims_adjustment: {type: money, result: true, title: "Debt service, catastrophes and dividends"}
  other_adjustments: {type: money, result: true, title: Other adjustments}
  limited_note_capital: {type: money, result: true, title: Credit on surplus notes that comes under the limit}
  uncapped_capital: {type: money, result: true, title: Instruments outside the limit}
  hybrid_capital: {type: money, result: true, title: Hybrids and debt within the limit}
  contingent_credit: {type: money, result: true, title: Contingent capital within the limit}
  available_capital: {type: money, result: true, title: Available capital}
  bcar: {type: percent, result: true, title: BCAR}
  capital_findings: {type: text, result: true, title: Findings}

  double_leverage: {type: percent, result: true, title: Double leverage}
  debt_to_ebitda: {type: number, unit: x, result: true, title: Debt to EBITDA}
  cash_sources: {type: money, result: true, title: Sources of cash within a year}
  cash_uses: {type: money, result: true, title: Uses of cash within a year}
  cash_cover: {type: number, unit: x, result: true, title: Sources over uses}
  capital_assessment: {type: scale, scale: assessment, result: true, title: Capital assessment}
  liquidity_assessment: {type: scale, scale: assessment, result: true, title: Liquidity assessment}
  holding_company_assessment: {type: scale, scale: assessment, result: true, title: Overall assessment}
  holding_findings: {type: text, result: true, title: Findings}

  holding_icr: {type: scale, scale: icr, result: true, title: Rating as a holding company}
  holding_icr_best: {type: scale, scale: icr, result: true, title: Rating as a holding company at best}
  holding_icr_worst: {type: scale, scale: icr, result: true, title: Rating as a holding company at worst}
  icr:
    type: scale
    scale: icr
    result: true
    title: Issuer credit rating
    spread: {best: icr_best, worst: icr_worst}
  icr_best: {type: scale, scale: icr, result: true, title: Issuer credit rating at best}
  icr_worst: {type: scale, scale: icr, result: true, title: Issuer credit rating at worst}
  fsr:
    type: scale
    scale: fsr
    result: true
    title: Financial strength rating
    spread: {best: fsr_best, worst: fsr_worst}
  fsr_best: {type: scale, scale: fsr, result: true, title: Financial strength rating at best}
  fsr_worst: {type: scale, scale: fsr, result: true, title: Financial strength rating at worst}
  affiliation_code: {type: choice, choices: [g, p, r], result: true, title: Affiliation code}
