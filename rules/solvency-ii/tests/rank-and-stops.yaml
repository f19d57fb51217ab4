# Subordination, and what must stop on a breach.
as_of: 2026-06-30
entities:
  - {id: insurer}
instruments:
  - {id: senior, ranking: senior}
  - {id: senior-in-full, ranking: senior, investor_put: 2040-01-01,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: trust, ranking: trust_preferred, write_down: true, deferral: optional, cumulative: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: note, ranking: surplus_note,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: note-with-creditors, ranking: surplus_note, subordinated_to_all_creditors: false,
     issue_date: 2022-03-15, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: stops-on-mcr, ranking: subordinated, maturity: perpetual, coupon_stop: mcr, redemption_lock_in: true}
  - {id: never-stops, ranking: subordinated, maturity: perpetual, coupon_stop: none, redemption_lock_in: true,
     regulatory_capital: true}
  - {id: no-lock-in, ranking: subordinated, maturity: perpetual, coupon_stop: scr, redemption_lock_in: false}
  - {id: only-deferral, ranking: subordinated, maturity: perpetual, deferral: mandatory, redemption_lock_in: true}
  - {id: lock-in-not-given, ranking: subordinated, maturity: perpetual, coupon_stop: scr}
  - {id: said-not-to-count, regulatory_capital: false, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: own-holding, issuer: insurer, held_by: insurer, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    senior:
      own_funds_tier: not_own_funds
      own_funds_amount: 0
      next_tier_failures: [&rank "Tier 3, Article 77(1)(a): it does not rank below policyholders and other creditors."]
    senior-in-full:
      next_tier_failures: [*rank, "Tier 3, Article 77(1)(d): the holder can demand repayment before maturity."]
    trust: &unlisted
      own_funds_tier: tier_2
      tier_findings: ["The Regulation does not list this form. It is read as subordinated debt, and may need approval."]
    note: *unlisted
    note-with-creditors: {own_funds_tier: not_own_funds}
    stops-on-mcr:
      own_funds_tier: tier_3
      next_tier_failures: ["Tier 2, Article 73(1)(g): its coupons need not stop on a breach of the SCR."]
    never-stops:
      own_funds_tier: not_own_funds
      next_tier_failures: ["Tier 3, Article 77(1)(g): its coupons need not stop on a breach of the MCR."]
      tier_findings: ["The case calls it regulatory capital, but its terms meet no tier."]
    no-lock-in:
      own_funds_tier: not_own_funds
      next_tier_failures:
        - "Tier 3, Article 77(1)(d) and (f): repayment needs no approval, or is not suspended on a breach."
    only-deferral: {own_funds_tier: unknown}
    lock-in-not-given: {own_funds_tier: unknown}
    said-not-to-count:
      own_funds_tier: tier_2
      tier_findings: ["The case says that it is not regulatory capital, but its terms meet a tier, so it is counted."]
    own-holding:
      holder: affiliate
      included_in_equity: false
      tier_findings: [Its issuer holds it. Make sure that unrestricted_tier_1 is net of that holding.]
