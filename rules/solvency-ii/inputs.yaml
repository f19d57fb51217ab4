# What Solvency II asks beyond the terms in ../common/instruments.yaml.
subject: instrument

facts:
  coupon_stop:
    type: choice
    choices: [none, mcr, scr]
    core: true
    title: Breach on which coupons must stop
    description: >-
      The terms defer or cancel a coupon if this requirement is breached, or would be by paying it.
      A stop on the SCR takes in the MCR too.
    aliases: [Coupon stop]
    value_aliases: {none: ["No", "N"], scr: [SCR or MCR, SCR and MCR]}
  redemption_lock_in:
    type: boolean
    core: true
    title: Repayment is locked in
    description: >-
      Repayment, at maturity too, needs the supervisor's prior approval and is suspended on a breach of
      the SCR or the MCR. A lock on the MCR alone is not enough.
    aliases: [Lock-in]
  initial_spread_bps:
    type: number
    unit: bps
    title: Credit spread at issue
    description: Asked for only where the coupon steps up by more than 100 basis points.
    aliases: [Initial spread, Initial credit spread]
  step_up_date:
    type: date
    endless: never
    default: {formula: usual_step_up_date}
    title: Date of the step-up
    description: By default the first call date.
  full_coupon_discretion:
    type: boolean
    default: {formula: discretion_by_deferral_terms}
    title: Any coupon can be cancelled at will
    description: >-
      For good, without limit, and with no dividend pusher or stopper. By default true if deferral is
      optional, does not accumulate and has no limit.

  usual_step_up_date: {type: date, endless: never, title: "Date of the step-up, if none is given"}
  discretion_by_deferral_terms: {type: boolean, title: The deferral terms suggest full discretion}

decisions:
  usual_step_up_date:
    formula: first_call
    basis: assumed
    cite: {source: regulation, at: Article 73(4)}
    note: A coupon usually steps up at the first call.

  discretion_by_deferral_terms:
    hit: first
    cite: {source: regulation, at: Article 71(4)}
    rules:
      - {id: cumulative, when: {cumulative: true}, then: false, basis: stated}
      - id: cancellable
        when: {deferral: optional, max_deferral_years: [absent, unlimited]}
        then: true
        basis: assumed
        note: The deferral terms do not show a dividend pusher or stopper. We take it that there is none.
      - {id: restricted, then: false, basis: assumed}

checks:
  spread_not_negative:
    require: initial_spread_bps >= 0
    at: initial_spread_bps
    message: A credit spread cannot be negative. Give it in basis points, such as 250.

---
subject: entity

facts:
  scr:
    type: money
    core: true
    title: Solvency Capital Requirement
    description: Of this insurer alone. The rules do not work it out.
  mcr: {type: money, core: true, title: Minimum Capital Requirement}
  unrestricted_tier_1:
    type: money
    core: true
    title: Unrestricted Tier 1
    description: >-
      Row R0290, column C0020 of template S.23.01: net of deductions and of dividends that can be foreseen.
      Leave out preference shares and deferred tax assets. A deficit is allowed.
    aliases: [Tier 1 unrestricted]
  net_deferred_tax_assets: {type: money, default: 0, core: true, title: Net deferred tax assets}
  ancillary_tier_2:
    type: money
    default: 0
    title: Ancillary own funds in Tier 2
    description: The amount that the supervisor has approved.
  ancillary_tier_3:
    type: money
    default: 0
    title: Ancillary own funds in Tier 3
    description: The amount that the supervisor has approved.

checks:
  scr_positive:
    require: scr > 0
    at: scr
    message: &requirement A capital requirement is more than zero. Leave it out if it is not known.
  mcr_positive: {require: mcr > 0, at: mcr, message: *requirement}
  deferred_tax_not_negative:
    require: net_deferred_tax_assets >= 0
    at: net_deferred_tax_assets
    message: A net liability is in unrestricted_tier_1 already. Give 0.
  ancillary_tier_2_not_negative:
    require: ancillary_tier_2 >= 0
    at: ancillary_tier_2
    message: &approved It cannot be negative. Give the amount that is approved.
  ancillary_tier_3_not_negative: {require: ancillary_tier_3 >= 0, at: ancillary_tier_3, message: *approved}
