# Article 71: an instrument that has every feature, and others that each lack one.
as_of: 2026-06-30
instruments:
  - {id: written-down, ranking: junior_subordinated, write_down: true, deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: converts, ranking: preferred, conversion: on_trigger, max_deferral_years: unlimited,
     deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: call-at-five, ranking: preferred, write_down: true, first_call: 2027-03-15, deferral: optional,
     cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: call-a-day-early, ranking: preferred, write_down: true, first_call: 2027-03-14, deferral: optional,
     cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: ranks-with-tier-2, ranking: subordinated, write_down: true, deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: no-trigger, ranking: preferred, deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: dated, ranking: preferred, write_down: true, deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: 2122-03-15, coupon_stop: scr, redemption_lock_in: true}
  - {id: steps-up, ranking: preferred, write_down: true, first_call: 2032-03-15, step_up_bps: 25,
     deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: accumulates, ranking: preferred, write_down: true, deferral: optional,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: limited-deferral, ranking: preferred, write_down: true, max_deferral_years: 10, deferral: optional,
     cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: has-a-pusher, ranking: preferred, write_down: true, full_coupon_discretion: false, deferral: optional,
     cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: said-to-be-free, ranking: preferred, write_down: true, full_coupon_discretion: true,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: lacks-all, step_up_bps: 100,
     first_call: 2032-03-15, maturity: 2052-03-15, issue_date: 2022-03-15, ranking: subordinated,
     coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    written-down: {own_funds_tier: restricted_tier_1, next_tier_failures: [], tier_findings: []}
    converts: {own_funds_tier: restricted_tier_1}
    call-at-five: {own_funds_tier: restricted_tier_1}
    call-a-day-early: {own_funds_tier: not_own_funds}
    ranks-with-tier-2:
      own_funds_tier: tier_2
      next_tier_failures: [&rank "Tier 1, Article 71(1)(a): it does not rank below Tiers 2 and 3."]
    no-trigger:
      own_funds_tier: tier_2
      next_tier_failures:
        - &principal "Tier 1, Article 71(1)(e): it is neither written down nor converted on a trigger."
    dated: {own_funds_tier: tier_2, next_tier_failures: [&dated "Tier 1, Article 71(1)(f): it is not perpetual."]}
    steps-up:
      own_funds_tier: tier_2
      next_tier_failures: [&step "Tier 1, Article 71(1)(i): its step-up is an incentive to redeem."]
    accumulates:
      own_funds_tier: tier_2
      next_tier_failures:
        - &coupons "Tier 1, Article 71(1)(n): its coupons cannot be cancelled at will, for good and without limit."
      tier_findings:
        - Only its coupons keep it out of Tier 1. If any can be cancelled at will, set full_coupon_discretion.
    limited-deferral: {own_funds_tier: tier_2, next_tier_failures: [*coupons]}
    has-a-pusher: {own_funds_tier: tier_2, next_tier_failures: [*coupons]}
    said-to-be-free:
      own_funds_tier: restricted_tier_1
      tier_findings: ["Tier 1 coupons cannot accumulate. Set cumulative to false, or correct full_coupon_discretion."]
    lacks-all: {next_tier_failures: [*rank, *principal, *dated, *step, *coupons], tier_findings: []}
