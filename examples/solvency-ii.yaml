# A made-up insurer, with the inputs of both AM Best and Solvency II.
name: Lindenhaven Insurance
as_of: 2025-12-31
currency: EUR
scale: millions

entities:
  - id: lindenhaven
    type: operating_company
    published_icr: a
    equity: 2600
    pretax_operating_income: 380
    interest_expense: 62
    net_required_capital: 2100
    scr: 1600
    mcr: 640
    unrestricted_tier_1: 2200
    net_deferred_tax_assets: 120

instruments:
  - id: rt1-perpetual
    issuer: lindenhaven
    amount: 400
    ranking: junior_subordinated
    issue_date: 2024-03-20
    maturity: perpetual
    first_call: 2034-03-20
    deferral: optional
    cumulative: false
    max_deferral_years: unlimited
    write_down: true
    regulatory_capital: true
    coupon_stop: scr
    redemption_lock_in: true
  - id: t2-2052
    issuer: lindenhaven
    amount: 450
    ranking: subordinated
    issue_date: 2022-06-15
    maturity: 2052-06-15
    first_call: 2032-06-15
    step_up_bps: 100
    deferral: optional
    max_deferral_years: unlimited
    regulatory_capital: true
    coupon_stop: scr
    redemption_lock_in: true
  - id: t3-2031
    issuer: lindenhaven
    amount: 150
    ranking: subordinated
    issue_date: 2024-09-30
    maturity: 2031-09-30
    deferral: mandatory
    max_deferral_years: unlimited
    regulatory_capital: true
    coupon_stop: mcr
    redemption_lock_in: true
  - id: senior-2029
    issuer: lindenhaven
    amount: 300
    ranking: senior
    issue_date: 2019-05-10
    maturity: 2029-05-10
    deferral: none
    coupon_stop: none
    redemption_lock_in: false
