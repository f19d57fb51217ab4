# An instrument takes the highest tier whose features it all displays: Articles 69 to 77.

scales:
  tier:
    title: Tiers of own funds
    levels: [restricted_tier_1, tier_2, tier_3, not_own_funds]

parameters:
  tier_2_maturity_years:
    type: number
    unit: years
    value: 10
    title: Shortest original maturity in Tier 2
    basis: stated
    cite: {source: regulation, at: Article 73(1)(c)}
  tier_3_maturity_years:
    type: number
    unit: years
    value: 5
    title: Shortest original maturity in Tier 3
    basis: stated
    cite: {source: regulation, at: Article 77(1)(c)}

subject: instrument

facts:
  own_funds_tier:
    type: scale
    scale: tier
    result: true
    title: Tier of own funds
    description: By the instrument's own terms, before its issuer's limits.
  next_tier_failures: {type: text, result: true, title: Tests of the next tier up that it fails}
  tested_for_tier_3: {type: boolean, title: Its terms are held against Tier 3}
  matured: {type: boolean, title: Has matured}
  in_issue: {type: boolean, title: Has been issued}
  own_funds_share: {type: percent, title: Share that is available as own funds}
  own_funds_amount: {type: money, result: true, title: Amount that is available as own funds}

decisions:
  own_funds_tier:
    hit: first
    basis: stated
    rules:
      - id: not_subordinated
        when: {subordination: none}
        then: not_own_funds
        cite: {source: regulation, at: Article 77(1)(a)}
      - id: matured
        when: {matured: true}
        then: not_own_funds
        cite: {source: guidelines, at: paragraph 1.58}
      - id: mandatory_convertible
        when: {conversion: mandatory, first_call: never}
        then: not_covered
        basis: inferred
        cite: {source: regulation, at: Article 79}
        note: The texts speak only of a mandatory conversion that comes with a call.

      - id: restricted_tier_1
        cite: {source: regulation, at: Article 71(1)}
        when:
          subordination: below_other_tiers     # (a)
          principal_absorbs_losses: true       # (e)
          maturity: perpetual                  # (f)
          callable_early: false                # (f)
          holder_can_redeem: false             # (h)
          incentive_to_redeem: none            # (i)
          redemption_lock_in: true             # (h), (j)
          coupon_stop: scr                     # (l)
          full_coupon_discretion: true         # (n)
        then: restricted_tier_1
        note: A call before year ten must also leave an appropriate margin over the SCR, which is not tested.

      - id: tier_2
        cite: {source: regulation, at: Article 73(1)}
        when:
          original_maturity: at least tier_2_maturity_years   # (c)
          callable_early: false                               # (c)
          holder_can_redeem: false                            # (d)
          incentive_to_redeem: [none, limited]                # (e)
          steps_up_early: false                               # (e)
          redemption_lock_in: true                            # (d), (f)
          coupon_stop: scr                                    # (g)
        then: tier_2
        note: Cancelling a coupon serves where deferring it would.

      - id: tier_3
        cite: {source: regulation, at: Article 77(1)}
        when:
          original_maturity: at least tier_3_maturity_years   # (c)
          callable_early: false                               # (c)
          holder_can_redeem: false                            # (d)
          incentive_to_redeem: [none, limited]                # (e)
          redemption_lock_in: true                            # (d), (f)
          coupon_stop: [mcr, scr]                             # (g)
        then: tier_3
        basis: inferred
        note: >-
          EIOPA's guidelines bar any call before maturity (1.52) and stop coupons on the SCR (1.56). We follow
          the Regulation, which allows a call from year five and names the MCR.

      - id: none
        then: not_own_funds
        basis: inferred
        cite: {source: regulation, at: Articles 76 and 79}
        note: Anything else counts only if the supervisor approves it.

  next_tier_failures:
    hit: collect
    basis: stated
    rules:
      # What keeps Tier 2 out of restricted Tier 1.
      - id: tier_1_rank
        when: {own_funds_tier: tier_2, subordination: not below_other_tiers}
        then: "Tier 1, Article 71(1)(a): it does not rank below Tiers 2 and 3."
        cite: {source: regulation, at: Article 71(1)(a)(ii)}
      - id: tier_1_principal
        when: {own_funds_tier: tier_2, principal_absorbs_losses: false}
        then: "Tier 1, Article 71(1)(e): it is neither written down nor converted on a trigger."
        cite: {source: regulation, at: Article 71(1)(e)}
      - id: tier_1_dated
        when: {own_funds_tier: tier_2, maturity: not perpetual}
        then: "Tier 1, Article 71(1)(f): it is not perpetual."
        cite: {source: regulation, at: Article 71(1)(f)(ii)}
      - id: tier_1_incentive
        when: {own_funds_tier: tier_2, incentive_to_redeem: not none}
        then: "Tier 1, Article 71(1)(i): its step-up is an incentive to redeem."
        cite: {source: regulation, at: Article 71(1)(i)}
      - id: tier_1_discretion
        when: {own_funds_tier: tier_2, full_coupon_discretion: false}
        then: "Tier 1, Article 71(1)(n): its coupons cannot be cancelled at will, for good and without limit."
        cite: {source: regulation, at: Article 71(1)(n) and (4)}

      # What keeps Tier 3 out of Tier 2.
      - id: tier_2_maturity
        when: {own_funds_tier: tier_3, original_maturity: under tier_2_maturity_years}
        then: "Tier 2, Article 73(1)(c): its original maturity is too short."
        cite: {source: regulation, at: Article 73(1)(c)}
      - id: tier_2_incentive
        when: {own_funds_tier: tier_3, steps_up_early: true}
        then: "Tier 2, Article 73(1)(e): its coupon steps up too soon after issue."
        cite: {source: regulation, at: Article 73(1)(e)}
      - id: tier_2_coupons
        when: {own_funds_tier: tier_3, coupon_stop: not scr}
        then: "Tier 2, Article 73(1)(g): its coupons need not stop on a breach of the SCR."
        cite: {source: regulation, at: Article 73(1)(g)}

      # What keeps the rest out of Tier 3.
      - id: tier_3_rank
        when: {own_funds_tier: not_own_funds, subordination: none}
        then: "Tier 3, Article 77(1)(a): it does not rank below policyholders and other creditors."
        cite: {source: regulation, at: Article 77(1)(a)}
      - id: tier_3_maturity
        when: {tested_for_tier_3: true, original_maturity: under tier_3_maturity_years}
        then: "Tier 3, Article 77(1)(c): its original maturity is too short."
        cite: {source: regulation, at: Article 77(1)(c)}
      - id: tier_3_call
        when: {tested_for_tier_3: true, callable_early: true}
        then: "Tier 3, Article 77(1)(c): its first call comes too soon after issue."
        cite: {source: regulation, at: Article 77(1)(c)}
      - id: tier_3_put
        when: {tested_for_tier_3: true, holder_can_redeem: true}
        then: "Tier 3, Article 77(1)(d): the holder can demand repayment before maturity."
        cite: {source: regulation, at: Article 77(1)(d)}
      - id: tier_3_incentive
        when: {tested_for_tier_3: true, incentive_to_redeem: not_limited}
        then: "Tier 3, Article 77(1)(e): its incentive to redeem is more than limited."
        cite: {source: guidelines, at: paragraph 1.73}
      - id: tier_3_lock_in
        when: {tested_for_tier_3: true, redemption_lock_in: false}
        then: "Tier 3, Article 77(1)(d) and (f): repayment needs no approval, or is not suspended on a breach."
        cite: {source: regulation, at: Article 77(1)(d) and (f)}
      - id: tier_3_coupons
        when: {tested_for_tier_3: true, coupon_stop: none}
        then: "Tier 3, Article 77(1)(g): its coupons need not stop on a breach of the MCR."
        cite: {source: regulation, at: Article 77(1)(g)}

  tested_for_tier_3:
    formula: >-
      own_funds_tier = not_own_funds and (subordination != none
      or (given(coupon_stop) and given(redemption_lock_in) and given(issue_date) and given(maturity)))
    note: Senior debt is not asked for terms that could not give it a tier.

  matured:
    formula: given(maturity) and maturity <= as_of
  in_issue:
    formula: absent(issue_date) or issue_date <= as_of

  own_funds_share:
    hit: first
    basis: stated
    cite: {source: regulation, at: "Articles 69(b), 72(b) and 76(b)"}
    rules:
      - {id: not_issued, when: {in_issue: false}, then: 0%}
      - {id: no_tier, when: {own_funds_tier: not_own_funds}, then: 0%}
      - id: in_full
        then: 100%
        basis: assumed
        note: >-
          Nothing amortises. An item counts at its Solvency II value, and we use its amount, which may be
          nominal. We take it to be paid in, unencumbered and not under notice of redemption.
  own_funds_amount:
    formula: amount * own_funds_share
