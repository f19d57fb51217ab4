# Each score shows as its third: 100% as 33.3%, 75% as 25%, 50% as 16.7% and 25% as 8.3%.
name: The equity-debt continuum, on and beside its bounds
as_of: 2025-01-01

instruments:
  # Maturity
  - &trust {id: perpetual, ranking: trust_preferred, maturity: perpetual, deferral: optional,
     max_deferral_years: 5}
  - {id: fifty, <<: *trust, maturity: 2075-01-01}
  - {id: under-fifty, <<: *trust, maturity: 2074-12-31}
  - {id: twenty, <<: *trust, maturity: 2045-01-01}
  - {id: under-twenty, <<: *trust, maturity: 2044-12-31}
  - {id: ten, <<: *trust, maturity: 2035-01-01}
  - {id: new-ten, <<: *trust, issue_date: 2025-01-01, maturity: 2035-01-01}
  - {id: old-ten, <<: *trust, issue_date: 2024-12-31, maturity: 2035-01-01}
  - {id: issued-for-ten, <<: *trust, issue_date: 2024-01-01, maturity: 2034-01-01}
  - {id: issued-for-more, <<: *trust, issue_date: 2023-12-31, maturity: 2034-01-01}
  - {id: term-not-given, <<: *trust, maturity: 2034-12-31}
  # Run-off, from ten years left to three
  - &old {id: under-ten, <<: *trust, issue_date: 2000-01-01, maturity: 2034-12-31}
  - {id: six, <<: *old, maturity: 2031-01-01}
  - {id: over-three, <<: *old, maturity: 2028-01-02}
  - {id: three, <<: *trust, maturity: 2028-01-01}
  # Payments
  - {id: no-payments, deferral: no_scheduled_payments}
  - {id: non-cumulative, deferral: optional, cumulative: false}
  - {id: defers-for-ever, deferral: mandatory, max_deferral_years: unlimited}
  - {id: defers-over-ten, <<: *trust, max_deferral_years: 10.1}
  - {id: defers-ten, <<: *trust, max_deferral_years: 10}
  - {id: defers-seven, <<: *trust, max_deferral_years: 7}
  - {id: defers-under-seven, <<: *trust, max_deferral_years: 6.9}
  - {id: defers-three, <<: *trust, max_deferral_years: 3}
  - {id: defers-under-three, <<: *trust, max_deferral_years: 2.9}
  - {id: defers-one, deferral: payment_in_kind, max_deferral_years: 1}
  - {id: defers-under-one, <<: *trust, max_deferral_years: 0.9}
  - {id: must-pay, deferral: none, cumulative: false}
  # Ranking
  - {id: dated-preferred, ranking: preferred, maturity: 2125-01-01}
  - {id: junior, ranking: junior_subordinated}
  - {id: subordinated, ranking: subordinated}
  - {id: senior, ranking: senior}
  - {id: surplus-note, ranking: surplus_note}
  - {id: puttable, <<: *trust, investor_put: 2090-01-01}
  # Convertibles
  - &mandatory {id: in-over-two, ranking: senior, conversion: mandatory, maturity: 2027-01-02}
  - {id: floating-in-two, <<: *mandatory, fixed_conversion_ratio: false, maturity: 2027-01-01}
  - {id: floating-later, <<: *mandatory, fixed_conversion_ratio: false}
  - &optional {id: optional, ranking: senior, conversion: optional, maturity: 2040-01-01, deferral: none}
  - {id: optional-callable, <<: *optional, first_call: 2030-01-01}
  - {id: optional-deep, <<: *trust, ranking: junior_subordinated, conversion: optional, first_call: 2030-01-01}
  - {id: zero-coupon, <<: *optional, deferral: no_scheduled_payments, maturity: 2050-01-01}
  - {id: zero-coupon-callable, <<: *optional, deferral: no_scheduled_payments, maturity: 2050-01-01,
     first_call: 2030-01-01}
  - &lower {id: optional-lower, <<: *optional, ranking: subordinated, issue_date: 2000-01-01}
  - {id: floor-at-ten, <<: *lower, first_call: 2026-01-01, maturity: 2035-01-01}
  - {id: floor-at-six, <<: *lower, first_call: 2026-01-01, maturity: 2031-01-01}
  - {id: floor-at-three, <<: *lower, first_call: 2026-01-01, maturity: 2028-01-01}
  - {id: nearly-due, <<: *optional, issue_date: 2020-02-01, first_call: 2023-02-01, maturity: 2025-02-01}
  # Trust preferred
  - {id: trust-below-half, <<: *trust, maturity: 2055-01-01, max_deferral_years: 1}
  - &long {id: trust-above-half, <<: *trust, maturity: 2055-01-01, max_deferral_years: 10}
  - {id: trust-running-off, <<: *long, issue_date: 2000-01-01, maturity: 2031-01-01, cumulative: false}
  - {id: through-trust, <<: *trust, ranking: subordinated, issued_through_trust: true, maturity: 2055-01-01}
  - {id: junior-through-trust, <<: *long, ranking: junior_subordinated, issued_through_trust: true}
  - {id: junior-direct, <<: *long, ranking: junior_subordinated}
  - {id: preferred-through-trust, <<: *long, ranking: preferred, issued_through_trust: true}
  - {id: senior-through-trust, <<: *long, ranking: senior, issued_through_trust: true}

expect:
  "2005": &same
    perpetual: {permanence_credit: about 33.33%, equity_credit: 50%}
    fifty: {permanence_credit: 25%}
    under-fifty: {permanence_credit: about 16.67%}
    twenty: {permanence_credit: about 16.67%, equity_credit: 50%}
    under-twenty: {permanence_credit: about 8.33%}
    ten: {permanence_credit: about 8.33%, run_off_factor: 100%}
    new-ten: {permanence_credit: 0%, equity_credit: about 33.33%}
    old-ten: {permanence_credit: about 8.33%}
    issued-for-ten: {permanence_credit: 0%}
    issued-for-more: {permanence_credit: about 8.33%}
    term-not-given: {equity_credit: unknown}
    under-ten: {run_off_factor: about 99.96%}
    # (25% + 50% + 50%) / 3, times 3/7
    six: {equity_credit: about 17.857%}
    over-three: {run_off_factor: about 0.039%}
    three: {run_off_factor: 0%, equity_credit: 0%}
    no-payments: {servicing_credit: about 33.33%}
    non-cumulative: {servicing_credit: about 33.33%}
    defers-for-ever: {servicing_credit: 25%}
    defers-over-ten: {servicing_credit: 25%}
    defers-ten: {servicing_credit: 25%}
    defers-seven: {servicing_credit: 25%}
    defers-under-seven: {servicing_credit: about 16.67%}
    defers-three: {servicing_credit: about 16.67%}
    defers-under-three: {servicing_credit: about 8.33%}
    defers-one: {servicing_credit: about 8.33%}
    defers-under-one: {servicing_credit: 0%}
    must-pay: {servicing_credit: 0%}
    dated-preferred: {subordination_credit: 25%}
    junior: {subordination_credit: about 16.67%}
    subordinated: {subordination_credit: about 8.33%}
    senior: {subordination_credit: 0%, equity_credit: 0%}
    surplus-note: {subordination_credit: not_applicable, equity_credit: 0%}
    puttable: {equity_credit: 0%}
    in-over-two: {permanence_credit: about 33.33%, equity_credit: 75%}
    floating-in-two: {equity_credit: 75%}
    floating-later: {equity_credit: 50%}
    optional: {equity_credit: 0%}
    optional-callable: {equity_credit: 25%}
    optional-deep: {equity_credit: about 66.67%}
    zero-coupon: {equity_credit: 0%}
    zero-coupon-callable: {equity_credit: 25%}
    optional-lower: {equity_credit: about 16.67%}
    floor-at-ten: {equity_credit: 25%}
    # 25% times 3/7
    floor-at-six: {equity_credit: 3/28}
    floor-at-three: {equity_credit: 0%}
    nearly-due: {equity_credit: 0%}
    trust-below-half: {equity_credit: about 41.67%}
    trust-above-half: {equity_credit: 50%}
    # (25% + 100% + 50%) / 3 stops at 50%, and then runs off to 3/7 of that
    trust-running-off: {equity_credit: 3/14}
    through-trust: {subordination_credit: about 16.67%, equity_credit: 50%}
    junior-through-trust: {equity_credit: 50%}
    junior-direct: {equity_credit: about 58.33%}
    preferred-through-trust: {equity_credit: about 66.67%}
    senior-through-trust: {equity_credit: 0%}
  "2014": *same
