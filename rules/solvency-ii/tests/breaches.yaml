# The floors on Tier 1 and the Directive's fractions give findings, and cut nothing.
as_of: 2026-06-30
entities:
  - {id: just-covers, scr: 1000, mcr: 400, unrestricted_tier_1: 500, ancillary_tier_2: 500}
  - {id: just-short, scr: 1000, mcr: 400, unrestricted_tier_1: 499, ancillary_tier_2: 500}
  - {id: mcr-covered, scr: 1000, mcr: 400, unrestricted_tier_1: 320}
  - {id: mcr-short, scr: 1000, mcr: 400, unrestricted_tier_1: 319}
  - {id: a-third, scr: 1000, mcr: 250, unrestricted_tier_1: 250, ancillary_tier_2: 500}
  - {id: over-a-third, scr: 1000, mcr: 400, unrestricted_tier_1: 251, ancillary_tier_2: 500}
  - {id: a-third-in-tier-3, scr: 1000, mcr: 400, unrestricted_tier_1: 300, net_deferred_tax_assets: 150}
  - {id: under-a-third-in-tier-3, scr: 1000, mcr: 400, unrestricted_tier_1: 301, net_deferred_tax_assets: 150}
  - {id: a-half, scr: 1000, mcr: 400, unrestricted_tier_1: 80}
  - {id: over-a-half, scr: 1000, mcr: 400, unrestricted_tier_1: 81}
  - {id: all-restricted, scr: 1000, mcr: 400, unrestricted_tier_1: 800}
instruments:
  - {id: r, issuer: all-restricted, amount: 201, ranking: preferred, write_down: true, deferral: optional,
     cumulative: false, maturity: perpetual, coupon_stop: scr, redemption_lock_in: true}
  - {id: a, issuer: mcr-covered, amount: 80, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: b, issuer: mcr-short, amount: 80, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: c, issuer: a-half, amount: 80, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: d, issuer: over-a-half, amount: 80, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    just-covers: {scr_ratio: 100%, own_funds_findings: []}
    just-short:
      eligible_own_funds: 999
      own_funds_findings:
        - &scr Eligible own funds do not cover the SCR.
        - &scr_floor Tier 1 is below the share of the SCR that Article 82(1)(a) requires.
    mcr-covered: {mcr_ratio: 100%, tier_1_below_mcr_floor: false}
    mcr-short: {eligible_own_funds_mcr: 399, tier_1_below_mcr_floor: true}
    a-third:
      eligible_own_funds: 750
      own_funds_findings:
        - *scr
        - *scr_floor
        - For the SCR, the Directive wants over a third in Tier 1 and under a third in Tier 3. Less may be eligible.
    over-a-third: {outside_directive_for_scr: false}
    a-third-in-tier-3: {outside_directive_for_scr: true}
    under-a-third-in-tier-3: {outside_directive_for_scr: false}
    a-half:
      eligible_own_funds_mcr: 160
      own_funds_findings:
        - *scr
        - *scr_floor
        - Eligible own funds do not cover the MCR.
        - Tier 1 is below the share of the MCR that Article 82(2)(a) requires.
        - For the MCR, the Directive wants over a half in Tier 1. Less may be eligible.
        - &trust >-
          Instruments count at their amount, which may differ from their Solvency II value. They are taken to be
          paid in, unencumbered, not under notice of redemption, and free of acceleration rights and dividend
          stoppers.
    all-restricted:
      own_funds_findings: [*trust, "Restricted Tier 1 is over its limit, and the excess is available as Tier 2."]
    over-a-half: {outside_directive_for_mcr: false}
