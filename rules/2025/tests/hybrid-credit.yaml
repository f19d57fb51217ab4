name: Equity credit for leverage and BCAR, on and beside the bounds
as_of: 2025-01-01

entities:
  - {id: refinancer, refinancing_record: true}
  - {id: one-negative, complexity: negative}
  - {id: all-negative, complexity: negative, management_intent: negative, regulatory_treatment: negative,
     market_access: negative}
  - {id: offset, management_intent: negative, market_access: positive}
  - {id: all-positive, complexity: positive, management_intent: positive, regulatory_treatment: positive,
     market_access: positive}
  - {id: distressed, in_distress: true}
  - {id: prioritized, type: holding_company, strong_structural_subordination: true}
  - {id: insurer, type: operating_company, strong_structural_subordination: true}

instruments:
  # Permanence. This note earns 5% for servicing and 25% for subordination.
  - &note {id: over-thirty, ranking: subordinated, maturity: 2055-01-02, deferral: optional,
     regulatory_capital: true}
  - {id: thirty, <<: *note, maturity: 2055-01-01}
  - {id: fifteen, <<: *note, maturity: 2040-01-01}
  - {id: under-fifteen, <<: *note, maturity: 2039-12-31}
  - {id: five, <<: *note, maturity: 2030-01-01}
  - {id: under-five, <<: *note, maturity: 2029-12-31}
  - {id: matured, <<: *note, maturity: 2025-01-01}
  # Calls, puts and conversion
  - {id: call-in-nine, <<: *note, first_call: 2034-01-01}
  - {id: call-in-four, <<: *note, first_call: 2029-01-01}
  - {id: put-in-four, <<: *note, investor_put: 2029-01-01}
  - &refinanced {id: refinanced, <<: *note, issuer: refinancer, first_call: 2026-01-01}
  - {id: refinanced-five, <<: *refinanced, maturity: 2030-01-01}
  - {id: refinanced-under-five, <<: *refinanced, maturity: 2029-12-31}
  - {id: refinanced-put, <<: *refinanced, investor_put: 2029-12-31}
  - &fixed {id: fixed, <<: *note, conversion: mandatory, maturity: 2028-01-01}
  - {id: floating, <<: *fixed, fixed_conversion_ratio: false}
  - {id: converted, <<: *fixed, maturity: 2025-01-01}
  # Servicing
  - {id: best, <<: *note, ranking: junior_subordinated, deferral: no_scheduled_payments}
  - {id: must-cancel, deferral: mandatory, cumulative: false}
  - {id: may-cancel, deferral: optional, cumulative: false}
  - {id: in-kind-cancels, deferral: payment_in_kind, cumulative: false}
  - {id: must-defer, deferral: mandatory}
  - {id: in-kind, deferral: payment_in_kind}
  - {id: must-pay, <<: *note, deferral: none}
  # Subordination and regulation
  - {id: trust, ranking: trust_preferred}
  - {id: written-down, ranking: subordinated, write_down: true}
  - {id: triggered, ranking: subordinated, conversion: on_trigger}
  - {id: senior, ranking: senior, write_down: true}
  - {id: surplus-note, ranking: surplus_note}
  - {id: unrecognised, <<: *note, regulatory_capital: false}
  # Treatment as equity, and each way to miss it
  - &shares {id: shares, <<: *note, ranking: preferred, maturity: perpetual, cumulative: false}
  - {id: shares-no-coupon, <<: *shares, deferral: no_scheduled_payments, cumulative: true}
  - {id: shares-callable, <<: *shares, first_call: 2075-01-01}
  - {id: shares-puttable, <<: *shares, investor_put: 2075-01-01}
  - {id: shares-dated, <<: *shares, maturity: 2125-01-01}
  - {id: shares-step-up, <<: *shares, step_up_bps: 25}
  - {id: shares-cumulative, <<: *shares, cumulative: true}
  - {id: shares-must-pay, <<: *shares, deferral: none}
  - {id: shares-unrecognised, <<: *shares, regulatory_capital: false}
  - {id: junior-no-trigger, <<: *shares, ranking: junior_subordinated}
  # Issuer factors move only the three-part score.
  - {id: of-one-negative, <<: *note, issuer: one-negative}
  - {id: of-all-negative, <<: *note, issuer: all-negative}
  - {id: of-all-positive, <<: *note, issuer: all-positive}
  - {id: of-distressed, <<: *note, issuer: distressed}
  - {id: shares-of-distressed, <<: *shares, issuer: distressed}
  # Strong structural subordination
  - &down {id: passed-down, issuer: prioritized, ranking: senior, maturity: 2027-01-01, downstreamed: true}
  - {id: kept, <<: *down, downstreamed: false}
  - {id: of-insurer, <<: *down, issuer: insurer}

expect:
  "2025":
    one-negative: {issuer_deduction: 5%}
    all-negative: {issuer_deduction: 20%}
    offset: {issuer_deduction: 0%}
    all-positive: {net_negative_factors: -4, issuer_deduction: 0%}
    over-thirty: {equity_credit: 60%, bcar_credit: 100%}
    thirty: {equity_credit: 50%}
    fifteen: {equity_credit: 50%, bcar_credit: 100%}
    under-fifteen: {equity_credit: 40%, bcar_credit: about 99.98%}
    five: {equity_credit: 40%, bcar_credit: about 33.33%}
    under-five: {equity_credit: 0%, bcar_credit: 0%}
    matured: {credit_period: 0, equity_credit: 0%, bcar_credit: 0%}
    call-in-nine: {credit_period: 9, equity_credit: 40%, bcar_credit: 60%}
    call-in-four: {equity_credit: 40%, bcar_credit: 0%}
    put-in-four: {equity_credit: 0%, bcar_credit: 0%}
    refinanced: {equity_credit: 50%, bcar_credit: 100%}
    refinanced-five: {equity_credit: 40%, bcar_credit: 100%}
    refinanced-under-five: {bcar_credit: 0%}
    refinanced-put: {equity_credit: 0%, bcar_credit: 0%}
    fixed: {credit_period: perpetual, equity_credit: 60%, bcar_credit: 100%}
    floating: {credit_period: 3, equity_credit: 0%}
    converted: {bcar_credit: not_applicable}
    best: {servicing_credit: 30%, equity_credit: 90%}
    must-cancel: {servicing_credit: 20%}
    may-cancel: {servicing_credit: 15%}
    in-kind-cancels: {servicing_credit: 15%}
    must-defer: {servicing_credit: 10%}
    in-kind: {servicing_credit: 5%}
    must-pay: {servicing_credit: 0%, equity_credit: 55%, bcar_credit: 0%}
    trust: {subordination_credit: 30%}
    written-down: {subordination_credit: 30%}
    triggered: {subordination_credit: 30%}
    senior: {subordination_credit: 0%, equity_credit: 0%, bcar_credit: 0%}
    surplus-note: {subordination_credit: not_applicable}
    unrecognised: {equity_credit: 60%, bcar_credit: 0%}
    shares: {equity_credit: 100%, bcar_credit: 100%, outside_limit: true}
    shares-no-coupon: {equity_credit: 100%}
    shares-callable: {equity_credit: 75%, outside_limit: false}
    shares-puttable: {equity_credit: 75%}
    shares-dated: {equity_credit: 75%}
    shares-step-up: {equity_credit: 75%}
    shares-cumulative: {equity_credit: 65%}
    shares-must-pay: {equity_credit: 60%}
    shares-unrecognised: {equity_credit: 75%}
    junior-no-trigger: {equity_credit: 75%}
    of-one-negative: {equity_credit: 55%, bcar_credit: 100%}
    of-all-negative: {equity_credit: 40%}
    of-all-positive: {equity_credit: 60%}
    of-distressed: {equity_credit: 0%, bcar_credit: 100%}
    shares-of-distressed: {equity_credit: 100%}
    passed-down: {equity_credit: 0%, bcar_credit: 100%, outside_limit: false}
    kept: {bcar_credit: 0%}
    of-insurer: {bcar_credit: 0%}
