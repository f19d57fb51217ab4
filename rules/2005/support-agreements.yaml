# Pools, reinsurance, guarantees and other agreements between members of a group.
subject: entity

parameters:
  least_quota_share: {value: 80%, type: percent, title: Least share that a reinsured member must cede,
    basis: stated, cite: {source: groups-2005, at: Reinsurance affiliations}}
  least_notice_months: {value: 12, type: number, unit: months,
    title: "Least notice to end a pool, treaty or other agreement",
    basis: stated, cite: {source: groups-2005, at: Pooled and reinsurance affiliations}}
  guarantee_notice_months: {value: 12, type: number, unit: months, title: Notice that a guarantee must exceed,
    basis: stated, cite: {source: groups-2005, at: Guarantees}}

facts:
  cedes_all_it_may: {type: boolean, title: Keeps no more than regulation requires}
  unmet_conditions: {type: text, title: Conditions that the agreement fails}
  agreement_qualifies: {type: boolean, title: The agreement meets every condition}
  explicit_lift: {type: range, title: Levels for explicit support}

decisions:
  cedes_all_it_may:
    formula: quota_share >= 100% - regulatory_retention
    basis: stated
    cite: &reinsurance {source: groups-2005, at: Reinsurance affiliations}

  unmet_conditions:
    hit: collect
    basis: stated
    rules:
      - id: pool_not_joint
        when: {support_agreement: pool, joint_and_several: false}
        then: The pool is not joint and several.
        cite: &pools {source: groups-2005, at: Pooled affiliations}
      - id: pool_not_pure
        when: {support_agreement: pool, pure_pool: false}
        then: The pool does not share premiums, losses and expenses in line with surplus.
        cite: *pools

      - id: quota_too_low
        when: {support_agreement: reinsurance, quota_share: under least_quota_share}
        then: The company keeps too much of its business.
        cite: *reinsurance
      - id: keeps_too_much
        when: {support_agreement: reinsurance, quota_share: at least least_quota_share, cedes_all_it_may: false}
        then: The company keeps more than regulation requires.
        cite: *reinsurance
      - id: weak_performance
        when: {support_agreement: reinsurance, quota_share: under 100%, performance_supports_rating: false}
        then: The business that it keeps does not perform well enough.
        basis: inferred
        cite: *reinsurance
        note: &factor The text weighs this as a factor. We treat it as a condition.
      - id: capped
        when: {support_agreement: reinsurance, loss_caps: true}
        then: &capped It has a loss cap or corridor.
        cite: *reinsurance

      - id: weak_capital
        when: {support_agreement: [pool, reinsurance], capital_supports_rating: false}
        then: Its own capital does not support the rating.
        cite: &both {source: groups-2005, at: Pooled and reinsurance affiliations}
      - id: not_controlled
        when: {support_agreement: [pool, reinsurance], group_controlled: false}
        then: The group neither owns enough of it nor controls its board.
        cite: *both
      - id: may_leave
        when: {support_agreement: [pool, reinsurance], likely_to_stay: false}
        then: It is not likely to stay in the group.
        basis: inferred
        cite: &explicit {source: groups-2005, at: Explicit financial support}
        note: *factor
      - id: no_run_off
        when: {support_agreement: [pool, reinsurance], covers_run_off: false}
        then: &no_run_off Policies in force are not covered once the agreement ends.
        cite: *both
      - id: no_prior_years
        when: {support_agreement: [pool, reinsurance], covers_prior_years: false}
        then: &no_prior_years Development of earlier years' reserves is not covered.
        cite: *both
      - id: short_notice
        when: {support_agreement: [pool, reinsurance], notice_months: under least_notice_months}
        then: &short_notice It can be ended on too short a notice.
        cite: *both

      - id: guarantee_scope
        when: {support_agreement: guarantee, guarantee_covers_policyholders: false}
        then: The guarantee does not name obligations to policyholders.
        cite: *explicit
      - id: guarantee_doubtful
        when: {support_agreement: guarantee, guarantee_enforceable: false}
        then: The guarantee may not be enforceable.
        cite: &guarantees {source: groups-2005, at: Guarantees}
      - id: guarantee_notice
        when: {support_agreement: guarantee, notice_months: at most guarantee_notice_months}
        then: The guarantee can be ended on too short a notice.
        cite: *guarantees
      - id: guarantee_private
        when: {support_agreement: guarantee, guarantee_disclosed: false}
        then: The guarantee is not public.
        basis: inferred
        cite: *guarantees
        note: *factor
      - id: guarantee_indirect
        when: {support_agreement: guarantee, guarantee_cut_through: false}
        then: Claimants cannot enforce the guarantee themselves.
        basis: inferred
        cite: *guarantees
        note: *factor
      - id: guarantee_conflict
        when: {support_agreement: guarantee, guarantee_regulatory_conflict: true}
        then: The guarantee conflicts with regulation.
        basis: inferred
        cite: *guarantees
        note: *factor
      - id: guarantee_no_run_off
        when: {support_agreement: guarantee, covers_run_off: false}
        then: *no_run_off
        basis: inferred
        cite: *guarantees
        note: *factor

      - id: minority_owners
        when:
          support_agreement: &other_kinds [net_worth_maintenance, stop_loss, keep_well]
          ownership: under 100%
          minority_owners_committed: false
        then: The company is not wholly owned, and the other owners are not committed.
        cite: &other {source: groups-2005, at: Other financial support}
      - id: other_capped
        when: {support_agreement: *other_kinds, loss_caps: true}
        then: *capped
        basis: inferred
        cite: *other
        note: *factor
      - id: other_no_run_off
        when: {support_agreement: *other_kinds, covers_run_off: false}
        then: *no_run_off
        basis: inferred
        cite: *other
        note: *factor
      - id: other_no_prior_years
        when: {support_agreement: *other_kinds, covers_prior_years: false}
        then: *no_prior_years
        basis: inferred
        cite: *other
        note: *factor
      - id: other_short_notice
        when: {support_agreement: *other_kinds, notice_months: under least_notice_months}
        then: *short_notice
        basis: inferred
        cite: *other
        note: *factor

  agreement_qualifies:
    formula: support_agreement != none and count(unmet_conditions) = 0

  # A qualifying pool or treaty gives the supporter's rating outright. For the rest a committee
  # decides, so the lift is a range until the case gives explicit_support_levels.
  explicit_lift:
    hit: first
    basis: stated
    cite: *explicit
    rules:
      - {id: none, when: {support_agreement: none}, then: 0}
      - id: ineligible
        when: {eligible_for_lift: false}
        then: 0
        cite: {source: groups-2005, at: Eligibility for rating enhancement}
      - id: too_weak_alone
        when: {support_agreement: guarantee, guarantee_enforceable: false, meets_minimum_strength: false}
        then: 0
        cite: *guarantees
      - id: already_counted
        when: {support_agreement: [net_worth_maintenance, stop_loss, keep_well], agreement_is_new: false}
        then: 0
        cite: *other
        note: An agreement that is in use belongs in the stand-alone rating.
      - id: granted
        when: {explicit_support_levels: given}
        then: explicit_support_levels
        basis: assumed
        note: The text leaves the size to a committee. This is the case's own figure.
      - id: up_to_supporter
        when: {support_agreement: [pool, reinsurance, guarantee]}
        then: 0 or more
        basis: inferred
        note: >-
          The outcome lies between the stand-alone rating and the supporter's, even if the agreement fails
          a condition. We take no lift as typical.
      - id: sound_other_support
        when: {agreement_qualifies: true}
        then: between(0, lift_limit)
        basis: inferred
        cite: *other
        note: It is weighed within the enhancement, and so within its limit.
      - id: flawed_other_support
        then: 0
        basis: inferred
        cite: *other
        note: The text lists what it looks for. We give no lift where any of it is lacking.
