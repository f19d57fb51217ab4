# Athora Italia's solvency and financial condition report for 2025, template S.23.01.01, in EUR thousand.
# The template gives the tier's total and no terms, so the terms here are any that earn the tier.
as_of: 2025-12-31
entities:
  - {id: athora, scr: 200750, mcr: 90338, unrestricted_tier_1: 283711, net_deferred_tax_assets: 49152}
instruments:
  - {id: tier-2, issuer: athora, amount: 81858, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
expect:
  solvency-ii:
    athora:
      eligible_tier_2: 81858
      eligible_tier_3: 18517
      eligible_own_funds: 384086
      eligible_tier_2_mcr: about 18068
      eligible_own_funds_mcr: 301778.6   # published as 301,778, from figures that were not yet rounded
