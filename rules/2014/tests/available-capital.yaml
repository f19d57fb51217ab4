name: Available capital by the components of Exhibit 2
as_of: 2025-01-01

entities:
  - {id: full, type: holding_company, equity: 1000, tax_rate: 20%, new_downstreamed_capital: 50,
     unearned_premium_equity: 100, carried_reserves: 900, economic_reserves: 700,
     reinsurance_reserve_gain: 10, unrecognised_investment_gains: -50, equalisation_reserves: 25,
     value_in_force_credit: 70, intangibles: 200, net_operating_result: -45, nonrecurring_losses: 15,
     debt_service_requirement: 10, catastrophe_losses: 60, future_dividends: 20, reinsurance_adjustment: -5,
     life_acquisition_adjustment: 12, other_equity_adjustments: 3, contingent_capital: 380,
     net_required_capital: 1000}
  - {id: bare, equity: 1}
  - {id: empty, equity: 100, intangibles: 100, net_required_capital: 50}
  # These criteria give no method, so the raw figures that serve in 2025 are not enough.
  - {id: raw, equity: 100, prepaid_acquisition_costs: 10, net_economic_value: 10}
  - {id: sponsor, equity: 100}

instruments:
  - &trust {id: trust, issuer: full, amount: 200, ranking: trust_preferred, maturity: 2050-01-01,
     deferral: optional, max_deferral_years: 5}
  - {id: matched, <<: *trust, activity: reserve_financing, matched_funding: true}

facilities:
  - {id: put, sponsor: sponsor, amount: 50}

expect:
  "2014":
    full:
      {downstreamed_adjustment: 50, unearned_premium_adjustment: 80, loss_reserve_adjustment: 150,
       market_value_adjustment: -40, equalisation_adjustment: 20, economic_value_adjustment: 70,
       intangibles_adjustment: -200, operating_loss_adjustment: -30, future_claims_adjustment: -90,
       other_adjustments: 10, hybrid_capital: 100, contingent_credit: 380, available_capital: 1500,
       bcar: 150%, capital_findings: []}
    bare:
      {available_capital: 1, hybrid_capital: not_applicable, bcar: unknown, capital_findings: [],
       has_capital_model: true}
    empty: {bcar: 0%, capital_findings: ["Available capital is zero or less."]}
    raw:
      {unearned_premium_adjustment: unknown, economic_value_adjustment: unknown, available_capital: unknown}
    sponsor:
      available_capital: 100
      capital_findings:
        - These criteria have no tests for facilities. Give the part that qualifies as contingent_capital.
    trust: {bcar_credit: 50%}
    matched: {bcar_credit: 0%}
    put: {facility_credit: not_covered}
