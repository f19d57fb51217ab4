# What run-off, headroom, what-if, levers, sensitivity and the audit watch. No law stands here.

exposures:
  own_funds:
    title: Own funds from instruments
    subject: instrument
    share: own_funds_share
    amount: amount * own_funds_share

transactions:
  instrument:
    size: amount
    reaches: [issuer]
    # These are as in ../common/planning.yaml, so that a what-if makes one case for both regimes.
    new:
      issue_date: as_of
      first_call: max(first_call, as_of)
      investor_put: max(investor_put, as_of)
      included_in_equity: false
    booked:
      issuer.equity: >-
        if(included_in_equity and not held_by_its_issuer and (absent(maturity) or maturity > case_date)
        and (absent(issue_date) or issue_date <= case_date), amount, 0)
    note: Issues and redemptions go through cash. Unrestricted Tier 1, the SCR and the MCR stay as they are.
    for_headroom:
      new:
        issue_date: min(issue_date, as_of)
        included_in_equity: false
      note: >-
        Room in a tier is for an issue that runs as long to its call, step-up and maturity as the model did
        when it was issued. With the model's own dates, an issue today could fall in a lower tier.

levers:
  instrument:
    raises: own_funds_tier
    shows: [issuer.scr_ratio]
    fixed: [amount, issue_date, call_is_next, initial_spread_bps]
    only_if: not (full_coupon_discretion and cumulative)

---
subject: entity

figures:
  eligible_own_funds: {order: 10, shown_if: gives_own_funds, chart: true, headline: true}
  scr_ratio: {order: 20, shown_if: gives_own_funds, chart: true, headline: true, holds: scr_ratio >= 100%}
  eligible_own_funds_mcr: {order: 30, shown_if: gives_own_funds}
  mcr_ratio: {order: 40, shown_if: gives_own_funds, over_time: true, headline: true, holds: mcr_ratio >= 100%}

guesses:
  net_deferred_tax_assets:
    only_if: given(scr)
    up_to: tier_3_cap * scr
    note: No more than this could be eligible.

limits:
  restricted_tier_1:
    title: Restricted Tier 1
    order: 10
    used_by: {instrument: own_funds_tier = restricted_tier_1}
    holds: available_restricted_tier_1 <= restricted_tier_1_limit
  tier_2:
    title: Tier 2 for the SCR
    order: 20
    used_by: {instrument: own_funds_tier >= tier_2}
    holds: available_tier_2 + min(available_tier_3, tier_3_cap * scr) <= lower_tiers_limit
  tier_3:
    title: Tier 3 for the SCR
    order: 30
    used_by: {instrument: own_funds_tier = tier_3}
    holds: available_tier_3 <= tier_3_limit
  tier_2_mcr:
    title: Tier 2 for the MCR
    order: 40
    used_by: {instrument: own_funds_tier >= tier_2}
    holds: basic_tier_2 <= tier_2_mcr_limit

---
subject: instrument

figures:
  own_funds_tier: {order: 110, over_time: true}

guesses:
  first_call:
    only_if: step_up_bps > 0 and given(issue_date)
    could_be: add_years(issue_date, no_call_years)
    note: A step-up usually comes with a call. We try the earliest that any tier allows.
  step_up_bps:
    only_if: ranking != senior and first_call != never
    could_be: limited_step_up_bps
    note: A call often comes with a step-up. We try the usual one.
  full_coupon_discretion:
    only_if: principal_absorbs_losses and maturity = perpetual
    could_be: [true, false]
    note: The deferral terms show neither a pusher nor a stopper, and are often given in part.
