name: Calls, step-ups and conversion, on and beside the bounds
as_of: 2025-12-31

entities:
  - {id: refinancer, refinancing_record: true}
  - {id: one-negative, complexity: negative}
  - {id: distressed, in_distress: true}

instruments:
  # This note earns 5% for servicing and 25% for subordination.
  - &note {id: plain, ranking: subordinated, maturity: 2065-12-31, deferral: optional, regulatory_capital: true}
  - {id: past-call, <<: *note, first_call: 2020-12-31}
  - {id: call-today, <<: *note, first_call: 2025-12-31}
  - {id: call-tomorrow, <<: *note, first_call: 2026-01-01}
  - {id: call-in-three, <<: *note, first_call: 2028-12-31}
  - {id: call-after-three, <<: *note, first_call: 2029-01-01}
  - {id: call-before-twenty, <<: *note, first_call: 2045-12-30}
  - {id: call-in-twenty, <<: *note, first_call: 2045-12-31}
  - {id: call-in-thirty, <<: *note, first_call: 2055-12-31}
  - {id: call-after-thirty, <<: *note, first_call: 2056-01-01}
  # A record lifts the call.
  - &lifted {id: lifted, <<: *note, issuer: refinancer, first_call: 2030-12-31}
  - {id: lifted-past-call, <<: *lifted, first_call: 2020-12-31}
  - {id: lifted-at-thirty, <<: *lifted, first_call: 2055-12-31}
  - {id: lifted-after-thirty, <<: *lifted, first_call: 2056-01-01}
  - {id: nothing-to-lift, <<: *note, issuer: refinancer}
  - {id: small-step, <<: *lifted, step_up_bps: 100}
  - {id: just-large-step, <<: *lifted, step_up_bps: 101}
  - {id: large-step, <<: *lifted, step_up_bps: 150}
  - {id: large-step-soon, <<: *lifted, step_up_bps: 150, first_call: 2026-12-31}
  - {id: step-without-call, <<: *note, issuer: refinancer, step_up_bps: 150}
  # So does a promise to replace, but not in BCAR.
  - &replaced {id: replaced, <<: *note, first_call: 2029-12-31, expected_to_stay: true}
  - {id: replaced-in-nine, <<: *replaced, first_call: 2034-12-31}
  - {id: replaced-with-step, <<: *replaced, step_up_bps: 101}
  - {id: replaced-with-put, <<: *replaced, investor_put: 2035-12-31}
  - {id: replaced-with-record, <<: *replaced, issuer: refinancer}
  # Mandatory convertibles
  - &soon {id: in-two, ranking: preferred, conversion: mandatory, maturity: 2027-12-31, deferral: optional,
     regulatory_capital: true}
  - {id: in-over-two, <<: *soon, maturity: 2028-01-01}
  - {id: in-over-two-callable, <<: *soon, maturity: 2028-01-01, first_call: 2026-12-31}
  - {id: soon-must-pay, <<: *soon, ranking: subordinated, deferral: none}
  - {id: later-must-pay, <<: *soon, deferral: none, maturity: 2028-01-01}
  - {id: soon-unrecognised, <<: *soon, regulatory_capital: false}
  - {id: soon-floating, <<: *soon, fixed_conversion_ratio: false}
  - {id: soon-puttable, <<: *soon, investor_put: 2026-12-31}
  - {id: soon-one-negative, <<: *soon, issuer: one-negative}
  - {id: soon-distressed, <<: *soon, issuer: distressed}
  - {id: soon-senior, <<: *soon, ranking: senior}
  # Trust preferred
  - {id: trust, ranking: trust_preferred, maturity: 2055-12-31, deferral: optional}
  - {id: through-trust, ranking: subordinated, issued_through_trust: true, maturity: 2055-12-31, deferral: optional}
  - {id: senior-in-trust, ranking: senior, issued_through_trust: true, maturity: 2055-12-31, deferral: optional}

expect:
  "2025":
    plain: {permanence_credit: 30%, equity_credit: 60%, credit_findings: []}
    past-call: {credit_period: 0, permanence_credit: 0%, equity_credit: 30%, bcar_credit: 0%}
    call-today: {permanence_credit: 0%, equity_credit: 30%}
    call-tomorrow: {permanence_credit: 10%}
    call-in-three: {permanence_credit: 10%}
    call-after-three: {permanence_credit: 10%}
    call-before-twenty: {permanence_credit: 20%}
    call-in-twenty: {permanence_credit: 20%}
    call-in-thirty: {permanence_credit: 20%}
    call-after-thirty: {permanence_credit: 30%}
    lifted: {credit_period: 40, permanence_credit: 20%, equity_credit: 50%, bcar_credit: 100%}
    lifted-past-call: {permanence_credit: 20%}
    lifted-at-thirty: {permanence_credit: 20%}
    lifted-after-thirty: {permanence_credit: 30%}
    nothing-to-lift: {permanence_credit: 30%}
    small-step:
      equity_credit: 50%
      credit_findings: &steps_up
        - The coupon steps up, which makes a call more likely. AM Best may give less credit for that.
    just-large-step: {permanence_period: 5, equity_credit: 40%}
    large-step: {equity_credit: 40%, bcar_credit: 100%}
    large-step-soon: {permanence_period: 1, credit_period: 40, equity_credit: 40%, bcar_credit: 100%}
    step-without-call: {permanence_credit: 30%, credit_findings: *steps_up}
    replaced: {permanence_period: 40, credit_period: 4, equity_credit: 50%, bcar_credit: 0%}
    replaced-in-nine: {equity_credit: 50%, bcar_credit: 60%}
    replaced-with-step: {permanence_period: 4, equity_credit: 40%}
    replaced-with-put: {permanence_period: 10, equity_credit: 40%}
    replaced-with-record: {equity_credit: 50%, bcar_credit: 100%}
    in-two: {equity_credit: 90%, bcar_credit: 100%, outside_limit: false, credit_findings: []}
    in-over-two: {equity_credit: 65%, bcar_credit: 100%}
    in-over-two-callable: {equity_credit: 65%}
    soon-must-pay: {equity_credit: 90%, bcar_credit: 100%}
    later-must-pay: {equity_credit: 60%, bcar_credit: 0%}
    soon-unrecognised: {equity_credit: 90%, bcar_credit: 0%}
    soon-floating: {equity_credit: 0%, bcar_credit: 0%}
    soon-puttable: {equity_credit: 0%, bcar_credit: 0%}
    soon-one-negative: {equity_credit: 90%}
    soon-distressed: {equity_credit: 0%}
    soon-senior:
      equity_credit: 0%
      bcar_credit: 0%
      credit_findings:
        - It must convert to shares, but as senior debt it earns no credit until then. AM Best may give some.
    trust: {equity_credit: 55%}
    through-trust: {subordination_credit: 30%, equity_credit: 55%}
    senior-in-trust: {equity_credit: 0%}
