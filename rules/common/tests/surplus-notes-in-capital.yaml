name: Surplus notes in an insurer's available capital, and in a holding company's
as_of: 2025-12-31

entities:
  - {id: mutual, type: operating_company, equity: 1000, net_required_capital: 600}
  # 90 of credit, in 360 and in 359.
  - {id: a-quarter, type: operating_company, equity: 370}
  - {id: over-a-quarter, type: operating_company, equity: 369}
  - {id: notes-parent, type: holding_company, equity: 1000, net_required_capital: 1200}
  - {id: notes-insurer, type: operating_company, parent: notes-parent}
  - {id: roomy-parent, type: holding_company, equity: 1000}
  - {id: small-insurer, type: operating_company, parent: roomy-parent}

instruments:
  - &note {id: mutual-note, issuer: mutual, amount: 300, ranking: surplus_note, maturity: 2055-12-31}
  - {<<: *note, id: note-1, issuer: a-quarter, amount: 100}
  - {<<: *note, id: note-2, issuer: over-a-quarter, amount: 100}
  - {<<: *note, id: insurer-note, issuer: notes-insurer, amount: 600}
  - {<<: *note, id: small-note, issuer: small-insurer, amount: 100}
  - {id: parent-sub, issuer: notes-parent, amount: 500, ranking: subordinated, maturity: 2065-12-31,
     deferral: optional, max_deferral_years: 5, regulatory_capital: true}
  - &put {id: put-in-five, ranking: surplus_note, maturity: 2055-12-31, investor_put: 2030-12-31}
  - {<<: *put, id: put-a-day-sooner, investor_put: 2030-12-30}
  - {<<: *put, id: put-in-two, investor_put: 2027-12-31}
  - {<<: *put, id: put-passed, investor_put: 2024-12-31}

expect:
  "2025": &same
    mutual: {available_capital: 970, uncapped_capital: 270}
    a-quarter: {available_capital: 360, capital_findings: []}
    over-a-quarter:
      capital_findings:
        - Surplus notes are a large part of available capital, which may weaken its quality.
    # 500 + 540 is cut to a fifth of the total.
    notes-parent: {available_capital: 1250, bcar: 4%, uncapped_capital: not_applicable}
    roomy-parent: {available_capital: 1090, hybrid_capital: 90, hybrid_credit: 0}
    put-in-five: {bcar_credit: 90%}
    put-a-day-sooner: {bcar_credit: about 89.95%}
    put-in-two: {bcar_credit: 36%}
    put-passed: {bcar_credit: 0%}
  "2014":
    <<: *same
    # The cap is a fifth of 1,000 + 500 + 600.
    notes-parent: {hybrid_capital: 420, available_capital: 1420, capital_findings: []}
