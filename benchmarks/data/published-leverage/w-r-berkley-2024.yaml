# In millions of dollars, model-transcribed. ../published-leverage.csv has AM Best's figure and what we suppose.
# Totals: the balance sheets of Forms 10-K for 2024 and 2025, taken at second hand.
# The issue due 2061: https://www.sec.gov/Archives/edgar/data/11544/000089914021000119/w40497524.htm
name: W. R. Berkley 2024
as_of: 2024-12-31

entities:
  - {id: wrb, type: holding_company, equity: 8395.1, minority_interest: 12.3, aoci: -934.3,
     refinancing_record: true}

instruments:
  - {id: senior-and-other, issuer: wrb, amount: 1831.2, ranking: senior}
  - {id: subordinated, issuer: wrb, amount: 1009.8, ranking: subordinated, maturity: 2061-03-30,
     first_call: 2026-03-30, deferral: optional, max_deferral_years: 5}
