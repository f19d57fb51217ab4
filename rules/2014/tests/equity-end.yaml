name: The equity end of the continuum, which no hybrid reaches in 2014
as_of: 2025-01-01

instruments:
  - &shares {id: shares, ranking: preferred, maturity: perpetual, deferral: optional, cumulative: false}
  - {id: callable-shares, <<: *shares, first_call: 2026-01-01}
  - {id: convertible-shares, <<: *shares, conversion: optional, first_call: 2026-01-01}
  # The two scores on either side of 90%
  - {id: defers-seven, <<: *shares, cumulative: true, max_deferral_years: 7}
  - {id: defers-three, <<: *shares, cumulative: true, max_deferral_years: 3}
  - {id: converts-in-two, ranking: senior, conversion: mandatory, maturity: 2027-01-01}

expect:
  "2005":
    shares: {subordination_credit: about 33.33%, equity_credit: 100%}
    callable-shares: {equity_credit: 100%}
    convertible-shares: {equity_credit: 100%}
    defers-seven: {equity_credit: 11/12}
    defers-three: {equity_credit: 5/6}
    converts-in-two: {equity_credit: 100%}
  "2014":
    shares: {continuum_credit: 100%, equity_credit: 90%}
    callable-shares: {equity_credit: 90%}
    convertible-shares: {equity_credit: 90%}
    defers-seven: {equity_credit: 90%}
    defers-three: {equity_credit: 5/6}
    converts-in-two: {equity_credit: 90%}
