name: When an instrument counts
as_of: 2025-01-01

entities:
  - {id: parent, type: holding_company, equity: 1000}
  - {id: insurer, type: operating_company, parent: parent}
  - {id: lump, type: holding_company, equity: 900}
  - {id: with-shares, type: holding_company, equity: 900}

instruments:
  - &bond {id: issued-today, issuer: parent, amount: 1, ranking: senior, issue_date: 2025-01-01,
     maturity: 2040-01-01}
  - {id: issued-tomorrow, <<: *bond, amount: 20, ranking: preferred, issue_date: 2025-01-02}
  - &old {id: due-tomorrow, <<: *bond, amount: 10, issue_date: 2000-01-01, maturity: 2025-01-02}
  - {id: due-today, <<: *old, amount: 40, ranking: preferred, maturity: 2025-01-01}
  - &converted {id: converted, <<: *old, amount: 100, conversion: mandatory, maturity: 2025-01-01}
  - {id: converted-below, <<: *converted, issuer: insurer, amount: 200}
  - {id: already-in-equity, <<: *converted, included_in_equity: true}
  - {id: callable-today, maturity: 2040-01-01, first_call: 2025-01-01}
  - {id: call-passed, maturity: 2040-01-01, first_call: 2024-12-31}
  - {id: other-debt, issuer: lump, amount: 100, ranking: senior}
  - {id: undated-shares, issuer: with-shares, amount: 100, ranking: preferred, regulatory_capital: false}
  - {id: undated-convertible, ranking: subordinated, conversion: mandatory}
  - {id: undated-to-come, amount: 100, issue_date: 2025-01-02}
  - {id: step-up, maturity: 2040-01-01, step_up_bps: 25}
  - {id: step-up-at-call, maturity: 2040-01-01, step_up_bps: 25, first_call: 2030-01-01}

expect:
  "2005": &same
    # The two convertibles have become equity.
    parent: {financial_debt: 11, common_equity: 1300, total_capital: 1311}
    issued-today: {financial_amount: 1, instrument_findings: []}
    issued-tomorrow:
      equity_credit: 0%
      in_reported_equity: false
      instrument_findings:
        - Not yet issued, so it does not count.
    due-tomorrow: {financial_amount: 10}
    due-today:
      equity_credit: 0%
      in_reported_equity: false
      instrument_findings:
        - Has matured, so it does not count.
    converted:
      equity_credit: not_applicable
      converted_amount: 100
      instrument_findings:
        - Has converted and counts as equity. Remove it if reported equity already holds the shares.
    already-in-equity: {converted_amount: 0}
    callable-today: {instrument_findings: []}
    call-passed:
      instrument_findings:
        - A call or put date has passed, so it is taken to be redeemable now. Give the next date if not.
    lump: {adjusted_leverage: 10%}
    other-debt:
      outstanding: true
      instrument_findings:
        - No maturity is given, so it counts as outstanding on every date.
    # A hybrid counts too, but its credit needs its terms.
    with-shares: {common_equity: 800, total_capital: 900}
    undated-shares: {financial_amount: 100, equity_credit: unknown}
    undated-convertible: {converted: false, equity_credit: unknown, instrument_findings: []}
    undated-to-come: {outstanding: false}
    step-up:
      instrument_findings:
        - The coupon steps up, but no call is given. A step-up usually comes with one, so check the terms.
    step-up-at-call: {instrument_findings: []}
  "2014": *same
  "2025": *same
