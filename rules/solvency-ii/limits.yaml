# From available to eligible own funds: Article 82. The figures are those of one insurer, from its own
# instruments, whoever holds them.

parameters:
  restricted_tier_1_cap:
    type: percent
    value: 20%
    title: Cap on restricted items, as a share of Tier 1
    basis: stated
    cite: {source: regulation, at: Article 82(3)}
  lower_tiers_cap:
    type: percent
    value: 50%
    title: Cap on Tiers 2 and 3 together, as a share of the SCR
    basis: stated
    cite: {source: regulation, at: Article 82(1)(c)}
  tier_3_cap:
    type: percent
    value: 15%
    title: Cap on Tier 3, as a share of the SCR
    basis: stated
    cite: {source: regulation, at: Article 82(1)(b)}
  tier_2_mcr_cap:
    type: percent
    value: 20%
    title: Cap on Tier 2, as a share of the MCR
    basis: stated
    cite: {source: regulation, at: Article 82(2)(b)}

subject: entity

facts:
  available_restricted_tier_1: {type: money, title: Restricted Tier 1 instruments}
  tier_2_instruments: {type: money, title: Tier 2 instruments}
  tier_3_instruments: {type: money, title: Tier 3 instruments}
  available_own_funds: {type: money, result: true, title: Available own funds}

  restricted_tier_1_limit: {type: money, title: Limit on restricted Tier 1}
  eligible_restricted_tier_1: {type: money, title: Eligible restricted Tier 1}
  restricted_tier_1_excess: {type: money, title: Restricted Tier 1 that moves to Tier 2}
  eligible_tier_1: {type: money, title: Eligible Tier 1}

  basic_tier_2: {type: money, title: Basic own funds in Tier 2}
  available_tier_2: {type: money, title: Available Tier 2}
  available_tier_3: {type: money, title: Available Tier 3}
  lower_tiers_limit: {type: money, title: Limit on Tiers 2 and 3 together}
  tier_3_limit: {type: money, title: Limit on Tier 3}
  eligible_tier_2: {type: money, title: Eligible Tier 2}
  eligible_tier_3: {type: money, title: Eligible Tier 3}
  eligible_own_funds: {type: money, result: true, title: Eligible own funds for the SCR}
  scr_ratio: {type: percent, result: true, title: SCR ratio}

  tier_2_mcr_limit: {type: money, title: Limit on Tier 2 for the MCR}
  eligible_tier_2_mcr: {type: money, title: Eligible Tier 2 for the MCR}
  eligible_own_funds_mcr: {type: money, result: true, title: Eligible own funds for the MCR}
  mcr_ratio: {type: percent, result: true, title: MCR ratio}

  tier_2_cut: {type: money, title: Tier 2 over its limit}
  tier_3_cut: {type: money, title: Tier 3 over its limit}
  not_for_mcr: {type: money, title: Tier 3 and ancillary own funds}
  tier_2_mcr_cut: {type: money, title: Tier 2 over its limit for the MCR}

  restricted_tier_1_room: {type: money, title: Room in restricted Tier 1}
  tier_2_room: {type: money, title: Room in Tier 2}
  tier_3_room: {type: money, title: Room in Tier 3}

decisions:
  available_restricted_tier_1:
    formula: sum(own_funds_amount over instruments where in_issue and own_funds_tier = restricted_tier_1)
    basis: stated
    cite: {source: regulation, at: Articles 69 and 82(3)}
  tier_2_instruments:
    formula: sum(own_funds_amount over instruments where in_issue and own_funds_tier = tier_2)
    basis: stated
    cite: {source: regulation, at: Article 72}
  tier_3_instruments:
    formula: sum(own_funds_amount over instruments where in_issue and own_funds_tier = tier_3)
    basis: stated
    cite: {source: regulation, at: Article 76}
  available_own_funds:
    formula: eligible_tier_1 + available_tier_2 + available_tier_3
    basis: stated
    cite: {source: regulation, at: Articles 69 to 78}

  # Article 82(3): restricted items within Tier 1.
  restricted_tier_1_limit:
    formula: max(0, unrestricted_tier_1) * restricted_tier_1_cap / (100% - restricted_tier_1_cap)
    basis: inferred
    cite: &restricted {source: regulation, at: Article 82(3)}
    note: >-
      A fifth of Tier 1 is a quarter of its unrestricted part. The text says "less than", and we let the
      cap itself be reached.
  eligible_restricted_tier_1:
    formula: min(available_restricted_tier_1, restricted_tier_1_limit)
    basis: stated
    cite: *restricted
  restricted_tier_1_excess:
    formula: available_restricted_tier_1 - eligible_restricted_tier_1
    basis: stated
    cite: {source: regulation, at: Article 73(1)(j)}
    note: It counts as Tier 2 for both requirements. The instruments keep their own tier.
  eligible_tier_1:
    formula: unrestricted_tier_1 + eligible_restricted_tier_1
    basis: stated
    cite: {source: guidelines, at: paragraphs 1.75 and 1.76}

  # Article 82(1): the SCR.
  basic_tier_2:
    formula: tier_2_instruments + restricted_tier_1_excess
    basis: stated
    cite: {source: regulation, at: Articles 72 and 73(1)(j)}
  available_tier_2:
    formula: basic_tier_2 + ancillary_tier_2
    basis: stated
    cite: {source: regulation, at: Articles 72 and 74}
  available_tier_3:
    formula: tier_3_instruments + net_deferred_tax_assets + ancillary_tier_3
    basis: stated
    cite: {source: regulation, at: Articles 76 and 78}
  lower_tiers_limit:
    formula: lower_tiers_cap * scr
    basis: stated
    cite: &lower_tiers {source: regulation, at: Article 82(1)(c)}
  eligible_tier_2:
    formula: min(available_tier_2, lower_tiers_limit)
    basis: inferred
    cite: *lower_tiers
    note: Tier 2 fills the limit before Tier 3. The total is the same either way.
  tier_3_limit:
    formula: min(tier_3_cap * scr, lower_tiers_limit - eligible_tier_2)
    basis: inferred
    cite: &tier_3 {source: regulation, at: Article 82(1)(b) and (c)}
    note: The text says "less than" of the cap on Tier 3, and we let the cap itself be reached.
  eligible_tier_3:
    formula: min(available_tier_3, tier_3_limit)
    basis: stated
    cite: *tier_3
  eligible_own_funds:
    formula: eligible_tier_1 + eligible_tier_2 + eligible_tier_3
    basis: stated
    cite: &scr {source: directive, at: Article 98(3)}
  scr_ratio:
    formula: eligible_own_funds / scr
    basis: stated
    cite: *scr

  # Article 82(2): the MCR, which only basic own funds in Tiers 1 and 2 can cover.
  tier_2_mcr_limit:
    formula: tier_2_mcr_cap * mcr
    basis: stated
    cite: &tier_2_mcr {source: regulation, at: Article 82(2)(b)}
  eligible_tier_2_mcr:
    formula: min(basic_tier_2, tier_2_mcr_limit)
    basis: stated
    cite: *tier_2_mcr
  eligible_own_funds_mcr:
    formula: eligible_tier_1 + eligible_tier_2_mcr
    basis: stated
    cite: &mcr {source: directive, at: Article 98(4)}
  mcr_ratio:
    formula: eligible_own_funds_mcr / mcr
    basis: stated
    cite: *mcr

  # The steps of the two bridges, each of which is zero or less.
  tier_2_cut: {formula: eligible_tier_2 - available_tier_2, basis: stated, cite: *lower_tiers}
  tier_3_cut: {formula: eligible_tier_3 - available_tier_3, basis: stated, cite: *tier_3}
  not_for_mcr: {formula: 0 - available_tier_3 - ancillary_tier_2, basis: stated, cite: *mcr}
  tier_2_mcr_cut: {formula: eligible_tier_2_mcr - basic_tier_2, basis: stated, cite: *tier_2_mcr}

  # How much more of a tier would count in full towards the SCR.
  restricted_tier_1_room:
    formula: restricted_tier_1_limit - eligible_restricted_tier_1
    basis: stated
    cite: *restricted
  tier_2_room:
    formula: lower_tiers_limit - eligible_tier_2 - eligible_tier_3
    basis: stated
    cite: *lower_tiers
    note: Beyond this, more Tier 2 only displaces Tier 3. The room in Tier 3 is a part of this.
  tier_3_room:
    formula: tier_3_limit - eligible_tier_3
    basis: stated
    cite: *tier_3
