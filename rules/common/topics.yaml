# What reports show, and in what order.

topics:
  equity_credit:
    title: Equity credit
    order: 10
    sections:
      - subject: instrument
        title: Equity credit for leverage
        shown_if: given(maturity) or given(amount) or given(deferral) or not issuer.rating_given
        facts: [equity_credit]
      - subject: instrument
        title: Scores behind the credit
        detail: true
        shown_if: given(maturity) and ranking not in [senior, surplus_note]
        facts: [permanence_credit, servicing_credit, subordination_credit]
      - {subject: instrument, title: Findings on instruments, facts: [instrument_findings]}
      - {subject: instrument, title: Findings on equity credit, facts: [credit_findings]}

  leverage:
    title: Leverage and coverage
    order: 20
    sections:
      - subject: entity
        shown_if: given(equity)
        facts:
          - adjusted_leverage
          - leverage_category
          - leverage_assessment
          - unadjusted_leverage
          - hybrid_credit
          - total_capital
          - leverage_findings
      - subject: entity
        title: Capital structure
        detail: true
        chart: stack
        shown_if: given(equity)
        facts: [equity_in_capital, hybrid_credit, debt_after_credit, total_capital]
      - subject: entity
        title: Coverage
        shown_if: given(pretax_operating_income) or given(interest_expense)
        facts: [interest_coverage, coverage_category, coverage_assessment, coverage_findings]
      - subject: entity
        title: Leverage and coverage in detail
        detail: true
        shown_if: given(equity)
        facts:
          - financial_debt
          - credit_before_cap
          - hybrid_cap
          - adjusted_tangible_leverage
          - unadjusted_tangible_leverage
          - operating_company_leverage
          - operating_company_band
      - subject: entity
        title: Other coverage
        detail: true
        shown_if: given(pretax_operating_income)
        facts: [fixed_charge_coverage, coverage_after_deferral]

  operating_leverage:
    title: Operating leverage
    order: 30
    sections:
      - subject: instrument
        title: Counts as operating leverage
        shown_if: activity != general
        facts: [operating_leverage]
      - {subject: instrument, title: Findings on operating leverage, facts: [operating_findings]}
      - subject: entity
        shown_if: (given(equity) or given(total_liabilities)) and operating_debt > 0
        facts: [operating_debt, operating_debt_limit, excess_operating_debt]

  available_capital:
    title: Available capital
    order: 40
    sections:
      - subject: instrument
        title: Credit in BCAR
        shown_if: >-
          given(regulatory_capital) or given(issuer.net_required_capital) or downstreamed
          or (ranking = surplus_note and given(maturity))
        facts: [bcar_credit]
      - {subject: facility, title: Contingent capital, facts: [facility_credit, facility_findings]}
      - subject: entity
        title: From reported equity to available capital
        chart: bridge
        shown_if: given(equity) and has_capital_model
        facts:
          - equity
          - instruments_in_equity_adjustment
          - minority_adjustment
          - downstreamed_adjustment
          - unearned_premium_adjustment
          - premium_risk_adjustment
          - loss_reserve_adjustment
          - market_value_adjustment
          - equalisation_adjustment
          - participating_adjustment
          - economic_value_adjustment
          - intangibles_adjustment
          - operating_loss_adjustment
          - own_debt_adjustment
          - future_claims_adjustment
          - other_adjustments
          - uncapped_capital
          - hybrid_capital
          - contingent_credit
          - available_capital
          - capital_findings
      - {subject: entity, title: BCAR, shown_if: given(net_required_capital), facts: [bcar]}

  surplus_notes:
    title: Surplus notes
    order: 50
    sections:
      - {subject: instrument, shown_if: ranking = surplus_note, facts: [surplus_note_findings]}
      - subject: instrument
        title: Credit on surplus notes
        detail: true
        shown_if: ranking = surplus_note and given(maturity)
        facts: [surplus_note_share, surplus_note_credit]
      - subject: entity
        title: Surplus notes in leverage
        detail: true
        shown_if: surplus_note_debt > 0
        facts: [surplus_note_debt, note_credit]

  holding_company:
    title: Holding company assessment
    order: 60
    sections:
      - subject: entity
        shown_if: >-
          given(investments_in_subsidiaries) or given(liquid_assets) or given(largest_investment)
          or service_oriented
        facts: [double_leverage, debt_to_ebitda, cash_sources, cash_uses, cash_cover, holding_findings]
      - subject: entity
        title: Effect of the holding company
        shown_if: >-
          given(financial_flexibility) or given(capital_quality) or high_double_or_operating_leverage
          or given(liquidity_management) or given(maturities_laddered) or given(external_liquidity)
        facts: [holding_company_assessment, capital_assessment, liquidity_assessment, coverage_assessment]

  ratings:
    title: Indicative ratings
    order: 70
    sections:
      - subject: entity
        title: Indicative company ratings
        shown_if: rating_given or given(fsr)
        facts: [icr, fsr, rating_findings]
      - subject: instrument
        title: Indicative issue ratings
        shown_if: issuer.rating_given or given(rating)
        facts: [rating]

  group_support:
    title: Group support
    order: 80
    sections:
      - subject: entity
        shown_if: given(supported_by) or above_its_group
        facts: [standalone_fsr, member_fsr, affiliation_code, unmet_conditions]

---
# With the equity credit, these two make up total capital in the chart of the capital structure.
subject: entity

facts:
  equity_in_capital: {type: money, title: "Equity and minority interest, as counted"}
  debt_after_credit: {type: money, title: Debt and hybrids without credit}

decisions:
  equity_in_capital:
    formula: total_capital - financial_debt
  debt_after_credit:
    formula: financial_debt - hybrid_credit
