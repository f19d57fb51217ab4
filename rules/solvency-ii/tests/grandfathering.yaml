# Article 308b of the Directive, on its last day.
as_of: 2025-12-31
instruments:
  - {id: old, issue_date: 2015-01-17,
     ranking: subordinated, maturity: perpetual, coupon_stop: none, redemption_lock_in: false}
  - {id: a-day-too-new, issue_date: 2015-01-18,
     ranking: subordinated, maturity: perpetual, coupon_stop: none, redemption_lock_in: false}
  - {id: old-tier-2, issue_date: 2015-01-17, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    old:
      own_funds_tier: not_own_funds
      tier_findings:
        - >-
          It is older than the Regulation, so until 2026 it may count in Tier 1 or 2 whatever its terms. If it
          does, override own_funds_tier.
    a-day-too-new: {tier_findings: []}
    old-tier-2: {own_funds_tier: tier_2, tier_findings: []}   # paragraph 9(c) keeps it out of Tier 1
