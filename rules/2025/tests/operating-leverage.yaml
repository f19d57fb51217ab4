name: Operating leverage by activity, and its limit
as_of: 2025-01-01

entities:
  - {id: holding, type: holding_company}
  - {id: insurer, type: operating_company}
  - {id: group, equity: 900, total_liabilities: 1500, separate_account_liabilities: 500}
  - {id: member, parent: group, total_liabilities: 1000}
  - {id: passing-group, total_liabilities: 1000}
  - {id: between, parent: passing-group}
  - {id: at-limit, parent: between, total_liabilities: 400}
  - {id: over-limit, total_liabilities: 1000}
  - {id: limit-not-given, equity: 900}

instruments:
  - {id: general, matched_funding: true}
  - &matched {id: repo, activity: repo, matched_funding: true}
  - {id: unmatched, <<: *matched, matched_funding: false}
  - {id: losing-repo, <<: *matched, positive_spread: false}
  - {id: closed-block, <<: *matched, activity: closed_block}
  - {id: lending, <<: *matched, activity: securities_lending}
  - {id: risky-lending, <<: *matched, activity: securities_lending, lending_concerns: true}
  - {id: premiums, <<: *matched, activity: premium_finance}
  - &advance {id: advance, <<: *matched, activity: fhlb, fhlb_use: spread, positive_spread: true}
  - {id: working-capital, <<: *advance, fhlb_use: working_capital}
  - {id: backstop, <<: *advance, fhlb_use: backstop}
  - {id: gic, <<: *matched, activity: funding_agreement, positive_spread: true}
  - {id: losing-notes, <<: *matched, activity: retail_notes, positive_spread: false}
  - {id: spread-not-given, <<: *matched, activity: funding_agreement}
  - &xxx {id: xxx, <<: *matched, activity: reserve_financing, recourse: none}
  - {id: xxx-recourse, <<: *xxx, recourse: limited}
  - {id: xxx-collateral-call, <<: *xxx, issuer: holding, self_funded: true, recourse: limited}
  - {id: xxx-by-holding, <<: *xxx, issuer: holding, self_funded: true}
  - {id: xxx-by-insurer, <<: *xxx, issuer: insurer, self_funded: true}
  - &letter {id: letter-five, <<: *matched, activity: reserve_letter_of_credit, maturity: 2030-01-01}
  - {id: letter-under-five, <<: *letter, maturity: 2029-12-31}
  - &value {id: value, <<: *matched, activity: embedded_value, recourse: none}
  - {id: value-accepted, <<: *value, recourse: limited, recourse_accepted: true}
  - {id: value-refused, <<: *value, recourse: limited, recourse_accepted: false}
  - {id: value-made-good, <<: *value, recourse: full, recourse_accepted: true}
  - {id: vie, <<: *value, activity: vie}
  - {id: vie-recourse, <<: *value, activity: vie, recourse: limited}
  - {id: leasing, <<: *value, activity: non_insurance}
  - {id: leasing-guaranteed, <<: *value, activity: non_insurance, recourse: full}
  # The limit
  - &debt {id: r100, <<: *matched, issuer: group, amount: 100, ranking: subordinated, maturity: 2060-01-01}
  - {id: r300, <<: *debt, issuer: at-limit, amount: 300}
  - {id: m300, <<: *debt, issuer: member, amount: 300}
  - {id: r301, <<: *debt, issuer: over-limit, amount: 301}
  - {id: r1, <<: *debt, issuer: limit-not-given, amount: 1}

expect:
  "2025":
    group: {operating_debt: 400, operating_debt_limit: 300, financial_debt: 100, unadjusted_leverage: 10%}
    # A quarter of the group's operating debt is over the limit, and so a quarter of each member's.
    member: {operating_debt_limit: 225, excess_operating_debt: 75}
    passing-group: {excess_operating_debt: 0}
    at-limit: {operating_debt_limit: unlimited, excess_operating_debt: 0}
    over-limit: {excess_operating_debt: 1}
    limit-not-given: {financial_debt: unknown}
    general: {operating_leverage: false}
    repo: {operating_leverage: true}
    unmatched: {operating_leverage: false}
    losing-repo: {operating_leverage: false}
    closed-block: {operating_leverage: false}
    lending: {operating_leverage: true}
    risky-lending: {operating_leverage: false}
    premiums: {operating_leverage: true}
    advance: {operating_leverage: true}
    working-capital: {operating_leverage: false}
    backstop: {operating_leverage: false}
    gic: {operating_leverage: true}
    losing-notes: {operating_leverage: false}
    spread-not-given: {operating_leverage: unknown}
    xxx: {operating_leverage: true}
    xxx-recourse: {operating_leverage: true}
    xxx-collateral-call: {operating_leverage: false}
    xxx-by-holding: {operating_leverage: true}
    xxx-by-insurer: {operating_leverage: false}
    letter-five: {operating_leverage: true}
    letter-under-five: {operating_leverage: false}
    value: {operating_leverage: true, operating_findings: []}
    value-accepted: {operating_leverage: true}
    value-refused: {operating_leverage: false}
    value-made-good:
      operating_leverage: true
      operating_findings:
        - Any funding that the holding company is called on for is financial debt. List it as an instrument.
    vie: {operating_leverage: true}
    vie-recourse: {operating_leverage: false}
    leasing: {operating_leverage: true}
    leasing-guaranteed: {operating_leverage: false}
    r100: {equity_credit: 0%, bcar_credit: 0%}
