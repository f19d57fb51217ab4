# What a case may say about ratings, and about support within a group.
subject: entity

facts:
  published_icr: {type: scale, scale: icr, core: true, title: Published issuer credit rating,
    aliases: [ICR, Issuer credit rating]}
  published_fsr: {type: scale, scale: fsr, core: true, title: Published financial strength rating,
    aliases: [FSR, Financial strength rating]}
  lead_operating_company:
    type: link
    to: entity
    default: {formula: only(leading_insurer over subsidiaries where holds_insurer)}
    title: Lead operating company
    description: The insurer on which a holding company mainly depends. By default its only one.
  debt_ranks_with_policyholders: {type: boolean, default: false, title: Senior debt ranks with policyholders}
  liquidity_notches:
    type: number
    default: 0
    title: Notches given back for holding company liquidity
    description: For lasting liquid assets that the insurer's own rating does not already reflect.
  sovereign_rating: {type: scale, scale: icr, title: Rating of the government}
  transfer_ceiling:
    type: scale
    scale: icr
    optional: true
    title: Transfer and convertibility ceiling
    description: The highest rating for a holding company, given the risk of exchange controls.
  government_support:
    type: choice
    choices: [none, implicit, explicit, full_guarantee]
    default: none
    title: Government support
    description: For a holding company.
  government_support_notches:
    type: number
    title: Notches granted for government support
    description: For implicit or explicit support. A full guarantee needs no figure.

  supported_by:
    type: link
    to: entity
    optional: true
    title: Supported by
    description: The affiliate whose rating can lift or drag this one. A branch has its parent's without it.
  standalone_fsr: {type: scale, scale: fsr, title: Stand-alone financial strength}
  importance: {type: choice, choices: [integral, important, incidental], title: Importance to the group}
  board_control: {type: boolean, default: false, title: The group controls its board}
  common_governance: {type: boolean, default: true, title: Shares management or strategy with the group}
  meets_group_expectations: {type: boolean, default: true, title: Performs well enough to be lifted}
  new_to_group: {type: boolean, default: false, title: Newly started or acquired}
  likely_to_stay: {type: boolean, default: true, title: Likely to stay in the group}
  insulated:
    type: boolean
    default: false
    title: Insulated from a weaker supporter
    description: Far stronger alone, with no material support in either direction. This is rare.
  branch_liability_limited: {type: boolean, default: false, title: Head office's liability is limited}

  support_agreement:
    type: choice
    choices: [none, pool, reinsurance, guarantee, net_worth_maintenance, stop_loss, keep_well]
    default: none
    title: Agreement with the supporter
  notice_months: {type: number, unit: months, endless: unlimited, title: Notice to end the agreement}
  covers_run_off: {type: boolean, title: Covers the run-off after it ends}
  covers_prior_years: {type: boolean, title: Covers development of earlier years}
  loss_caps: {type: boolean, title: Has loss caps or corridors}
  capital_supports_rating: {type: boolean, title: Own capital then supports the rating}
  joint_and_several: {type: boolean, title: The pool is joint and several}
  pure_pool: {type: boolean, title: The pool shares everything in line with surplus}
  quota_share: {type: percent, title: Share of the business ceded}
  regulatory_retention: {type: percent, default: 0%, title: Share that regulation makes it keep}
  performance_supports_rating: {type: boolean, title: Own performance supports the rating}
  guarantee_covers_policyholders: {type: boolean, title: The guarantee names policyholder obligations}
  guarantee_enforceable: {type: boolean, title: The guarantee is surely enforceable}
  guarantee_disclosed: {type: boolean, title: The guarantee is public}
  guarantee_cut_through: {type: boolean, title: Claimants can enforce the guarantee directly}
  guarantee_regulatory_conflict: {type: boolean, title: The guarantee conflicts with regulation}
  meets_minimum_strength: {type: boolean, title: Strong enough alone for a doubtful guarantee}
  minority_owners_committed: {type: boolean, default: false, title: Minority owners stand behind it too}
  agreement_is_new: {type: boolean, title: The agreement is new or not yet used}
  explicit_support_levels:
    type: number
    optional: true
    title: FSR levels granted for the agreement
    description: Counted from the stand-alone rating. They are not added to the lift for importance.

checks:
  lead_is_an_insurer:
    require: lead_operating_company.type != holding_company
    at: lead_operating_company
    message: The lead must be an insurer. Name an operating company.
  ceiling_not_below_sovereign:
    require: transfer_ceiling >= sovereign_rating
    at: transfer_ceiling
    message: The ceiling is never below the government's own rating. Correct one of the two.
  ceiling_is_for_holding_companies:
    require: absent(transfer_ceiling) or type = holding_company
    at: transfer_ceiling
    message: &holding The criteria apply this to holding companies only. Move it there, or leave it out.
  government_support_is_for_holding_companies:
    require: government_support = none or type = holding_company
    at: government_support
    message: *holding
  liquidity_is_for_holding_companies:
    require: liquidity_notches = 0 or type = holding_company
    at: liquidity_notches
    message: *holding
  government_notches_have_support:
    require: government_support_notches = 0 or government_support != none
    at: government_support_notches
    message: They count only with government support. Give its kind in government_support.
  support_levels_have_an_agreement:
    require: explicit_support_levels = 0 or support_agreement != none
    at: explicit_support_levels
    message: They count only with an agreement. Give its kind in support_agreement.
  quota_share_is_a_share:
    require: quota_share >= 0% and quota_share <= 100%
    at: quota_share
    message: &share It runs from 0% to 100%. Write it with its sign, such as 80%.
  retention_is_a_share:
    require: regulatory_retention >= 0% and regulatory_retention <= 100%
    at: regulatory_retention
    message: *share
  agreement_has_a_supporter:
    require: support_agreement = none or given(supported_by)
    at: support_agreement
    message: An agreement needs another party. Name it in supported_by.
  notice_not_negative:
    require: notice_months >= 0
    at: notice_months
    message: Notice cannot be negative. Give it in months, or as unlimited.
  liquidity_notches_are_whole:
    require: liquidity_notches in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    at: liquidity_notches
    message: &whole Ratings move in whole steps. Give a whole number from 0 to 12.
  government_notches_are_whole:
    require: government_support_notches in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    at: government_support_notches
    message: *whole
  support_levels_are_whole:
    require: explicit_support_levels in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    at: explicit_support_levels
    message: *whole

---
subject: instrument

facts:
  published_rating: {type: scale, scale: icr, optional: true, title: Published issue rating}
  issued_through_trust:
    type: boolean
    default: false
    title: Issued by a trust that holds another class
    description: >-
      Give as its ranking that of the securities which the trust holds. The 2025 table for surplus notes
      takes no account of this.
  loss_absorption_notches:
    type: number
    optional: true
    title: Extra notches for write-down or conversion
    description: The 2025 table for surplus notes takes no account of this.

checks:
  loss_notches_are_whole:
    require: loss_absorption_notches in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    at: loss_absorption_notches
    message: Ratings move in whole steps. Give a whole number from 0 to 12.
