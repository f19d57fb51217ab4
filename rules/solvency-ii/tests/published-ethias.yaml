# Ethias at the end of 2019, from sections 6.1.1 to 6.1.5 of its solvency and financial condition report
# for 2020, in EUR thousand. Each instrument stands for a tier's total.
as_of: 2019-12-31
entities:
  - {id: ethias, scr: 1399338, mcr: 629702, unrestricted_tier_1: 1956660, net_deferred_tax_assets: 206670}
instruments:
  - {id: tier-1, issuer: ethias, amount: 14909}
  - {id: tier-2, issuer: ethias, amount: 499670, maturity: perpetual,
     ranking: subordinated, coupon_stop: scr, redemption_lock_in: true}
overrides:
  - {subject: tier-1, fact: own_funds_tier, value: restricted_tier_1, reason: The report calls it transitional.}
expect:
  solvency-ii:
    ethias:
      eligible_tier_2: 499670
      eligible_tier_3: 199999
      eligible_own_funds: 2671238
      eligible_tier_2_mcr: about 125940
      eligible_own_funds_mcr: about 2097509
