name: The 20% and 10% limits, and the BCAR score
as_of: 2025-01-01

entities:
  - &core {id: on-both, equity: 700, contingent_capital: 100, net_required_capital: 750}
  - {id: over-both, <<: *core, contingent_capital: 101}
  - {id: under-both, <<: *core, contingent_capital: 99}
  - {id: hybrids-over, <<: *core, contingent_capital: 20}
  - {id: contingent-over, <<: *core, contingent_capital: 500}
  - {id: short, equity: 500, net_required_capital: 750}
  - {id: nothing, <<: *core, intangibles: 700}
  - {id: deficit, equity: -50, net_required_capital: 750}

instruments:
  - &note {id: n200, issuer: on-both, amount: 200, ranking: subordinated, maturity: 2055-01-01,
     deferral: optional, regulatory_capital: true}
  - {id: n201, <<: *note, issuer: over-both, amount: 201}
  - {id: n199, <<: *note, issuer: under-both, amount: 199}
  - {id: n500, <<: *note, issuer: hybrids-over, amount: 500}
  - {id: n20, <<: *note, issuer: contingent-over, amount: 20}
  - {id: n100, <<: *note, issuer: nothing, amount: 100}

expect:
  "2025":
    on-both: {available_capital: 1000, bcar: 25%, capital_findings: []}
    over-both:
      hybrid_capital: 200
      contingent_credit: 100
      available_capital: 1000
      capital_findings:
        - The limit cuts the credit for hybrids and debt.
        - The limit cuts the contingent capital.
    under-both: {hybrid_capital: 199, contingent_credit: 99, available_capital: 998}
    # (700 + 20) / 80%
    hybrids-over: {hybrid_capital: 180, contingent_credit: 20, available_capital: 900}
    # (700 + 20) / 90%
    contingent-over: {hybrid_capital: 20, contingent_credit: 80, available_capital: 800}
    short:
      bcar: -50%
      capital_findings:
        - BCAR is zero or less, which limits the capital assessment.
    nothing: {hybrid_capital: 0, contingent_credit: 0, available_capital: 0, bcar: not_applicable}
    deficit:
      available_capital: -50
      bcar: not_applicable
      capital_findings:
        - Available capital is zero or less.
