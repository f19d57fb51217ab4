as_of: 2026-01-01
instruments:
  - {id: old, issue_date: 2015-01-17,
     ranking: subordinated, maturity: perpetual, coupon_stop: none, redemption_lock_in: false}
expect:
  solvency-ii:
    old: {own_funds_tier: not_own_funds, tier_findings: []}
