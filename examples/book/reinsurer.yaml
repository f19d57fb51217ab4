# A made-up reinsurer.
name: Alder Re
as_of: 2025-12-31
currency: EUR
scale: millions
entities:
  - {id: alder, type: holding_company, equity: 3000}
instruments:
  - id: sub-2065
    issuer: alder
    amount: 1000
    ranking: subordinated
    maturity: 2065-12-31
    deferral: optional
    max_deferral_years: 5
