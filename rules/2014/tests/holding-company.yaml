name: Operating leverage, double leverage and large investments
as_of: 2025-01-01

entities:
  - {id: no-limit, equity: 900}
  - {id: at-limit, equity: 900, operating_leverage_tolerance: 500}
  - {id: over-limit, equity: 900, operating_leverage_tolerance: 499}
  - {id: on-the-lines, equity: 1000, largest_investment: 100, investments_in_subsidiaries: 1000}
  - {id: concentrated, equity: 1000, largest_investment: 101}
  - {id: geared, equity: 1000, investments_in_subsidiaries: 1001}
  - {id: insolvent, equity: -10, largest_investment: 5, investments_in_subsidiaries: 50}

instruments:
  - &repo {id: repo, issuer: no-limit, amount: 500, ranking: senior, maturity: 2026-01-01, activity: repo,
     matched_funding: true}
  - {id: unmatched, <<: *repo, amount: 100, matched_funding: false}
  - {id: repo-at, <<: *repo, issuer: at-limit}
  - {id: repo-over, <<: *repo, issuer: over-limit}

expect:
  "2005":
    repo: {operating_leverage: false}
  "2014":
    no-limit: {operating_debt_limit: unlimited, operating_debt: 500, financial_debt: 100}
    at-limit: {excess_operating_debt: 0}
    over-limit: {excess_operating_debt: 1, financial_debt: 1}
    on-the-lines: {double_leverage: 100%, holding_findings: []}
    concentrated:
      double_leverage: not_applicable
      holding_findings:
        - A single investment is a large share of total capital.
    geared:
      double_leverage: 100.1%
      holding_findings:
        - Debt funds some or all of the investment in subsidiaries.
    insolvent:
      double_leverage: not_applicable
      holding_findings:
        - A single investment is a large share of total capital.
        - Debt funds some or all of the investment in subsidiaries.
    repo: {operating_leverage: true}
    unmatched: {operating_leverage: false}
