# Each period of Articles 71, 73 and 77, on its anniversary and a day short of it.
as_of: 2026-06-30
instruments:
  - {id: ten-years, maturity: 2032-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: ten-less-a-day, maturity: 2032-03-14,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: five-years, maturity: 2027-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: five-less-a-day, maturity: 2027-03-14,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: call-at-five, maturity: 2052-03-15, first_call: 2027-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: call-a-day-early, maturity: 2052-03-15, first_call: 2027-03-14,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: early-call-has-passed, maturity: 2052-03-15, first_call: 2025-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: tier-3-with-a-call, maturity: 2029-03-15, first_call: 2027-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: next-call, maturity: 2052-03-15, first_call: 2032-03-15, call_is_next: true,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: next-call-is-early, maturity: 2052-03-15, first_call: 2027-03-14, call_is_next: true,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: late-put, maturity: 2052-03-15, investor_put: 2052-03-14,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: put-at-maturity, maturity: 2052-03-15, investor_put: 2052-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: last-day, amount: 100, issue_date: 2016-07-01, maturity: 2026-07-01,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: matures-today, amount: 100, issue_date: 2016-06-30, maturity: 2026-06-30,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: issued-today, amount: 100, issue_date: 2026-06-30, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: issued-tomorrow, amount: 100, issue_date: 2026-07-01, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: no-issue-date, maturity: 2052-03-15,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: undated-with-no-issue-date, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    ten-years: {own_funds_tier: tier_2, original_maturity: 10, tier_findings: []}
    ten-less-a-day:
      own_funds_tier: tier_3
      next_tier_failures: ["Tier 2, Article 73(1)(c): its original maturity is too short."]
    five-years: {own_funds_tier: tier_3}
    five-less-a-day:
      own_funds_tier: not_own_funds
      next_tier_failures: ["Tier 3, Article 77(1)(c): its original maturity is too short."]
    call-at-five: {own_funds_tier: tier_2}
    call-a-day-early:
      own_funds_tier: not_own_funds
      next_tier_failures: ["Tier 3, Article 77(1)(c): its first call comes too soon after issue."]
    early-call-has-passed: {own_funds_tier: not_own_funds}
    tier-3-with-a-call: {own_funds_tier: tier_3}
    next-call:
      own_funds_tier: tier_2
      tier_findings:
        - >-
          Only the next call is known, and an earlier call or step-up could lower the tier. Give the first
          call ever, or set call_is_next to false if this is it.
    next-call-is-early: {own_funds_tier: not_own_funds, tier_findings: []}
    late-put:
      own_funds_tier: not_own_funds
      next_tier_failures: ["Tier 3, Article 77(1)(d): the holder can demand repayment before maturity."]
    put-at-maturity: {own_funds_tier: tier_2}
    last-day: {own_funds_tier: tier_2, own_funds_amount: 100}   # nothing amortises
    matures-today:
      own_funds_tier: not_own_funds
      own_funds_amount: 0
      tier_findings: ["Has matured, so it does not count."]
    issued-today: {own_funds_amount: 100}
    issued-tomorrow:
      own_funds_tier: tier_2
      own_funds_amount: 0
      tier_findings: ["Not yet issued, so it does not count. The tier is the one that its terms would earn."]
    no-issue-date: {own_funds_tier: unknown}
    undated-with-no-issue-date: {own_funds_tier: tier_2}
