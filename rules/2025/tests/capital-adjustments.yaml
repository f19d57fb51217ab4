name: Each adjustment to reported capital
as_of: 2025-01-01

entities:
  - {id: bare, equity: 1000, minority_interest: 50}
  # Unearned premiums
  - &premiums {id: covered, unearned_premiums: 1000, prepaid_acquisition_costs: 200,
     discounted_loss_ratio: 80%, premium_risk_charge: 5%}
  - {id: nearly-covered, <<: *premiums, discounted_loss_ratio: 80.1%}
  - {id: just-pays-charge, <<: *premiums, discounted_loss_ratio: 95%}
  - {id: short-of-charge, <<: *premiums, discounted_loss_ratio: 95.1%}
  - {id: break-even, <<: *premiums, discounted_loss_ratio: 100%}
  - {id: loss-making, <<: *premiums, discounted_loss_ratio: 100.1%}
  - {id: worked-out, unearned_premium_equity: 80, tax_rate: 25%}
  # Reserves
  - {id: deficient, carried_reserves: 900, economic_reserves: 1000}
  - {id: half-given, equity: 1000, carried_reserves: 900}
  - {id: needed, equalisation_reserves: 100, equalisation_reserves_redundant: false}
  # Life business
  - &fund {id: fund, participating_surplus: 1000, participating_surplus_share: 40%}
  - {id: fund-limited, <<: *fund, participating_surplus_limit: 300}
  - {id: fund-floor, <<: *fund, participating_surplus_limit: 300, participating_required_capital: 350}
  - {id: fund-within, <<: *fund, participating_surplus_limit: 401}
  - &value {id: value, net_economic_value: 500, economic_value_already_counted: 100,
     economic_value_qualifies: true}
  - {id: value-judged, <<: *value, economic_value_share: 30%}
  - {id: value-unproven, <<: *value, economic_value_qualifies: false}
  - {id: value-all-counted, <<: *value, economic_value_already_counted: 501}
  - {id: life-in-leverage, <<: *value, equity: 1000, participating_surplus: 100,
     participating_surplus_share: 10%, life_credit_in_leverage: true}
  # Losses and own debt
  - {id: profitable, net_operating_result: 1, own_debt_gains: -1}
  - {id: one-off, net_operating_result: -50, nonrecurring_losses: 60}
  - {id: all, <<: *premiums, equity: 1000, tax_rate: 20%, new_downstreamed_capital: 70, carried_reserves: 900,
     economic_reserves: 700, reinsurance_reserve_gain: 10, unrecognised_investment_gains: 50,
     equalisation_reserves: 25, equalisation_reserves_redundant: true, participating_surplus: 100,
     participating_surplus_share: 10%, net_economic_value: 60, economic_value_qualifies: true,
     intangibles: 200, net_operating_result: -45, nonrecurring_losses: 15, own_debt_gains: 5,
     life_acquisition_adjustment: 12, other_equity_adjustments: 3}

expect:
  "2025":
    bare:
      {unearned_premium_adjustment: not_applicable, premium_risk_adjustment: not_applicable,
       loss_reserve_adjustment: not_applicable, equalisation_adjustment: not_applicable,
       participating_adjustment: not_applicable, economic_value_adjustment: not_applicable,
       minority_adjustment: 50, available_capital: 1050}
    covered: {unearned_premium_adjustment: 200, premium_risk_adjustment: -50}
    nearly-covered: {unearned_premium_adjustment: 199}
    just-pays-charge: {unearned_premium_adjustment: 50, premium_risk_adjustment: -50}
    short-of-charge: {unearned_premium_adjustment: 49, premium_risk_adjustment: -49}
    break-even: {unearned_premium_adjustment: 0, premium_risk_adjustment: 0}
    loss-making: {unearned_premium_adjustment: 0, premium_risk_adjustment: 0}
    worked-out: {unearned_premium_adjustment: 60, premium_risk_adjustment: not_applicable}
    deficient: {loss_reserve_adjustment: -100}
    half-given: {available_capital: unknown}
    needed: {equalisation_adjustment: 0}
    fund: {participating_adjustment: 400}
    fund-limited: {participating_adjustment: 300}
    fund-floor: {participating_adjustment: 350}
    fund-within: {participating_adjustment: 400}
    value: {economic_value_adjustment: 200}
    value-judged: {economic_value_adjustment: 120}
    value-unproven: {economic_value_adjustment: 0}
    value-all-counted: {economic_value_adjustment: 0}
    life-in-leverage: {total_capital: 1210}
    profitable: {operating_loss_adjustment: 0, own_debt_adjustment: 0}
    one-off: {operating_loss_adjustment: 0}
    # 1,000 + 70 + 160 - 40 + 150 + 40 + 20 + 10 + 30 - 200 - 30 - 5 + 15
    all: {total_capital: 1000, available_capital: 1220}
