# Article 82, on and beside each limit. Every SCR is 1,000 and every MCR 400.
as_of: 2016-01-01
entities:
  - {id: restricted-at-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1200}
  - {id: restricted-over-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1200}
  - {id: negative-tier-1, scr: 1000, mcr: 400, unrestricted_tier_1: -100}
  - {id: tier-2-at-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000}
  - {id: tier-2-over-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000, ancillary_tier_2: 501,
     net_deferred_tax_assets: 10}
  - {id: tier-3-under-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000, net_deferred_tax_assets: 149}
  - {id: tier-3-at-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000, net_deferred_tax_assets: 150}
  - {id: tier-3-over-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000, net_deferred_tax_assets: 100,
     ancillary_tier_3: 21}
  - {id: tier-3-squeezed, scr: 1000, mcr: 400, unrestricted_tier_1: 1000, ancillary_tier_2: 400,
     net_deferred_tax_assets: 101}
  - {id: mcr-at-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000}
  - {id: mcr-over-cap, scr: 1000, mcr: 400, unrestricted_tier_1: 1000}
  - {id: parent, type: holding_company, scr: 1000, mcr: 400, unrestricted_tier_1: 1000}
  - {id: subsidiary, parent: parent, scr: 1000, mcr: 400, unrestricted_tier_1: 1000}
  - {id: no-scr, mcr: 400, unrestricted_tier_1: 1000, equity: 5000}
instruments:
  - {id: r1, issuer: restricted-at-cap, amount: 300,
     ranking: preferred, write_down: true, deferral: optional, cumulative: false, maturity: perpetual,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: r2, issuer: restricted-over-cap, amount: 301,
     ranking: preferred, write_down: true, deferral: optional, cumulative: false, maturity: perpetual,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: r3, issuer: negative-tier-1, amount: 300,
     ranking: preferred, write_down: true, deferral: optional, cumulative: false, maturity: perpetual,
     coupon_stop: scr, redemption_lock_in: true}
  - {id: s1, issuer: tier-2-at-cap, amount: 500, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: s2, issuer: mcr-at-cap, amount: 80, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: s3, issuer: mcr-over-cap, amount: 81, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: s4, issuer: subsidiary, held_by: parent, amount: 50, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
  - {id: t1, issuer: tier-3-over-cap, amount: 30, issue_date: 2016-01-01, maturity: 2022-01-01,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    restricted-at-cap: {eligible_tier_1: 1500, restricted_tier_1_excess: 0, restricted_tier_1_room: 0}
    restricted-over-cap:
      {eligible_tier_1: 1500, eligible_tier_2: 1, eligible_own_funds: 1501, eligible_own_funds_mcr: 1501}
    r2: {own_funds_tier: restricted_tier_1}
    negative-tier-1:
      {eligible_restricted_tier_1: 0, eligible_own_funds: 200, eligible_own_funds_mcr: -20, mcr_ratio: -5%}
    tier-2-at-cap: {eligible_own_funds: 1500, tier_2_cut: 0, tier_2_room: 0, restricted_tier_1_room: 250}
    tier-2-over-cap:
      available_own_funds: 1511
      tier_2_cut: -1
      tier_3_cut: -10
      eligible_own_funds: 1500
      not_for_mcr: -511
      eligible_own_funds_mcr: 1000
    tier-3-under-cap: {eligible_tier_3: 149, tier_3_room: 1, tier_2_room: 351}
    tier-3-at-cap: {eligible_tier_3: 150, scr_ratio: 115%, mcr_ratio: 250%}
    tier-3-over-cap: {available_tier_3: 151, eligible_tier_3: 150, eligible_own_funds_mcr: 1000}
    tier-3-squeezed: {eligible_tier_2: 400, eligible_tier_3: 100, tier_3_room: 0}
    mcr-at-cap: {eligible_own_funds_mcr: 1080, tier_2_mcr_cut: 0}
    mcr-over-cap: {eligible_own_funds_mcr: 1080, tier_2_mcr_cut: -1, eligible_own_funds: 1081}
    parent:
      eligible_own_funds: 1000
      own_funds_findings: ["These are solo figures, from its own instruments only. Group solvency is not covered."]
    subsidiary: {eligible_own_funds: 1050}
    no-scr: {gives_own_funds: true, scr_ratio: unknown, mcr_ratio: 250%}
