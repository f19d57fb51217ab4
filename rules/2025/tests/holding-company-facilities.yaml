name: What a holding company's facility earns it, and the insurer that it must fund
as_of: 2025-12-31

entities:
  - &holding {id: with-letter, type: holding_company, equity: 1000}
  - {<<: *holding, id: with-put}
  - {<<: *holding, id: with-shares}
  - {<<: *holding, id: with-hybrid}
  - {<<: *holding, id: subordinated, strong_structural_subordination: true}
  # The limit on hybrids is 250.
  - {<<: *holding, id: little-room}
  - {<<: *holding, id: no-room}
  - {<<: *holding, id: top, lead_operating_company: lead}
  - {<<: *holding, id: between, parent: top}
  - &insurer {id: lead, type: operating_company, parent: between, equity: 1000}
  - {<<: *insurer, id: named}
  - {<<: *insurer, id: neither}
  - {<<: *holding, id: no-lead}
  - {<<: *insurer, id: one-of-two, parent: no-lead}
  - {<<: *insurer, id: the-other, parent: no-lead}

facilities:
  - {id: letter, sponsor: with-letter, amount: 400, form: letter_of_credit, letter_of_credit_accepted: true,
     must_downstream: true}
  - &put {id: put, sponsor: with-put, amount: 100, fully_funded: true, trigger: defined_event, must_downstream: true}
  - {<<: *put, id: shares, sponsor: with-shares, securities: common_equity}
  - &hybrid {<<: *put, id: hybrid, sponsor: with-hybrid, securities: hybrid, hybrid_equity_credit: 60%}
  - {<<: *put, id: passed-down, sponsor: subordinated}
  - {<<: *hybrid, id: squeezed, sponsor: little-room}
  - {<<: *hybrid, id: shut-out, sponsor: no-room}
  - {<<: *put, id: for-lead, sponsor: top, amount: 70}
  - {<<: *put, id: for-named, sponsor: top, amount: 20, beneficiary: named}
  - {<<: *put, id: for-whom, sponsor: no-lead}

instruments:
  - &note {id: n249, issuer: little-room, amount: 249, ranking: subordinated, maturity: 2065-12-31,
     deferral: optional, regulatory_capital: true}
  - {<<: *note, id: n250, issuer: no-room, amount: 250}

expect:
  "2025":
    with-letter: {unadjusted_leverage: 0%, available_capital: 1000}
    with-put: {available_capital: 1000, financial_debt: 100}
    with-shares: {available_capital: 1100, financial_debt: 0}
    with-hybrid: {available_capital: 1060}
    subordinated: {available_capital: 1100}
    little-room: {contingent_credit: 1, available_capital: 1250}
    no-room: {contingent_credit: not_applicable, available_capital: 1250}
    top: {available_capital: 1000, financial_debt: 90}
    between: {available_capital: 1090, financial_debt: 0}
    lead: {available_capital: 1070, financial_debt: 0}
    named: {available_capital: 1020}
    neither: {available_capital: 1000}
    no-lead: {available_capital: 1000}
    one-of-two: {available_capital: unknown}
