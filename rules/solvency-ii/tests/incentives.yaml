# Step-ups and conversions: Articles 73(4) and 77(4), and EIOPA's guideline 19.
as_of: 2026-06-30
instruments:
  - {id: at-100, step_up_bps: 100,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: over-100-no-spread, step_up_bps: 101,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: at-100-thin-spread, step_up_bps: 100, initial_spread_bps: 120,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: over-100-thin-spread, step_up_bps: 101, initial_spread_bps: 120,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: half-the-spread, step_up_bps: 150, initial_spread_bps: 300,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: over-half, step_up_bps: 151, initial_spread_bps: 300,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: a-day-early, step_up_bps: 100, first_call: 2032-03-14, maturity: 2052-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: after-the-call, step_up_bps: 100, first_call: 2027-03-15, step_up_date: 2032-03-15,
     maturity: 2052-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: no-call, step_up_bps: 500, maturity: 2052-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: converts-unless-called, conversion: mandatory,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: converts, conversion: mandatory, maturity: 2052-03-15,
     issue_date: 2022-03-15, ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: holder-may-convert, conversion: optional,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    at-100: {incentive_to_redeem: limited, own_funds_tier: tier_2}
    over-100-no-spread: {own_funds_tier: unknown}
    at-100-thin-spread: {own_funds_tier: tier_2}
    over-100-thin-spread: {own_funds_tier: not_own_funds}
    half-the-spread: {own_funds_tier: tier_2}
    over-half:
      own_funds_tier: not_own_funds
      next_tier_failures: ["Tier 3, Article 77(1)(e): its incentive to redeem is more than limited."]
    a-day-early:
      own_funds_tier: tier_3
      next_tier_failures: ["Tier 2, Article 73(1)(e): its coupon steps up too soon after issue."]
    after-the-call: {own_funds_tier: tier_2}
    no-call:
      own_funds_tier: tier_2
      tier_findings: ["The coupon steps up, but no call is given. With a call, the step-up could lower the tier."]
    converts-unless-called: {incentive_to_redeem: not_limited, own_funds_tier: not_own_funds}
    converts:
      own_funds_tier: not_covered
      cover_findings:
        - >-
          The texts do not place a mandatory convertible. Its issuer has no ratios unless you override
          own_funds_tier with the supervisor's decision.
    holder-may-convert: {own_funds_tier: tier_2}
