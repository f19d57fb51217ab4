# A made-up group.
name: Harbourlight Group
as_of: 2025-12-31
currency: USD
scale: millions

entities:
  - id: harbourlight
    type: holding_company
    lead_operating_company: harbour-re
    equity: 4200
    unrealized_gains: 180
    aoci: 240
    intangibles: 350
    pretax_operating_income: 690
    interest_expense: 118
    preferred_dividends: 18
    net_required_capital: 3300
  - id: harbour-re
    type: operating_company
    parent: harbourlight
    published_icr: a+
  - id: harbour-specialty
    type: operating_company
    parent: harbourlight
    supported_by: harbour-re
    ownership: 100%
    standalone_fsr: B++
    importance: important

instruments:
  - id: senior-2034
    issuer: harbourlight
    amount: 750
    ranking: senior
    maturity: 2034-06-15
  - id: sub-2056
    issuer: harbourlight
    amount: 600
    ranking: subordinated
    issue_date: 2021-07-01
    maturity: 2056-07-01
    deferral: optional
    max_deferral_years: 5
    regulatory_capital: true
  - id: junior-2081
    issuer: harbourlight
    amount: 400
    ranking: junior_subordinated
    issue_date: 2021-03-25
    maturity: 2081-03-25
    first_call: 2036-03-25
    step_up_bps: 100
    deferral: optional
    max_deferral_years: 10
    regulatory_capital: true
  - id: preferred-a
    issuer: harbourlight
    amount: 300
    ranking: preferred
    maturity: perpetual
    first_call: 2029-09-30
    deferral: optional
    cumulative: false
    regulatory_capital: true
  - id: surplus-2049
    issuer: harbour-re
    amount: 250
    ranking: surplus_note
    maturity: 2049-11-15
