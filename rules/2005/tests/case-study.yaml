# An issuer with 1,800 of equity and 600 of senior debt raises 500 in one of three ways.
# The figures are AM Best's. Dates, and terms that the study leaves out, are ours.
name: The case study of the hybrid criteria
as_of: 2025-01-01

entities:
  - &issuer {id: before, type: holding_company, equity: 1800}
  - {id: first, <<: *issuer}
  - {id: second, <<: *issuer}
  - {id: third, <<: *issuer}

instruments:
  - &debt {id: debt-before, issuer: before, amount: 600, ranking: senior, maturity: 2040-01-01}
  - {id: debt-first, <<: *debt, issuer: first}
  - {id: debt-second, <<: *debt, issuer: second}
  - {id: debt-third, <<: *debt, issuer: third}
  - {id: hybrid-i, issuer: first, amount: 500, ranking: subordinated, maturity: 2030-01-01,
     conversion: mandatory}
  - {id: hybrid-ii, issuer: second, amount: 500, ranking: trust_preferred, maturity: 2055-01-01,
     deferral: optional, max_deferral_years: 5}
  - {id: hybrid-iii, issuer: third, amount: 500, ranking: subordinated, maturity: 2040-01-01, deferral: none,
     conversion: optional, first_call: 2030-01-01}

expect:
  "2005":
    before: {total_capital: 2400, unadjusted_leverage: 25%}
    first:
      {total_capital: 2900, unadjusted_leverage: about 37.9%, hybrid_credit: 375, adjusted_leverage: 25%,
       leverage_category: a}
    second: {hybrid_credit: 250, adjusted_leverage: about 29.3%}
    third: {hybrid_credit: 125, adjusted_leverage: about 33.6%}
    hybrid-i: {equity_credit: 75%}
    hybrid-ii: {equity_credit: 50%}
    hybrid-iii: {equity_credit: 25%}
