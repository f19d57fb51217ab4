# What reports show. Beside an edition, tiers follow equity credit and own funds follow leverage.

topics:
  tiers:
    title: Tiers of own funds
    order: 15
    sections:
      - {subject: instrument, title: Tier of own funds, facts: [own_funds_tier]}
      - {subject: instrument, title: Not covered, facts: [cover_findings]}
      - {subject: instrument, title: Tests of the next tier up that fail, facts: [next_tier_failures]}
      - {subject: instrument, title: Findings on tiers, facts: [tier_findings]}
      - subject: instrument
        title: Features behind the tier
        detail: true
        shown_if: subordination != none
        facts: [subordination, original_maturity, years_before_call, incentive_to_redeem, principal_absorbs_losses]

  own_funds:
    title: Own funds
    order: 25
    sections:
      - subject: entity
        title: Solvency ratios
        shown_if: gives_own_funds or count(instruments) > 0
        facts: [scr_ratio, mcr_ratio, own_funds_findings]
      - subject: entity
        title: From available to eligible own funds
        chart: bridge
        shown_if: gives_own_funds
        facts: [available_own_funds, tier_2_cut, tier_3_cut, eligible_own_funds]
      - subject: entity
        title: Room left for the SCR
        shown_if: gives_own_funds
        facts: [restricted_tier_1_room, tier_2_room, tier_3_room]
      - subject: entity
        title: Eligible own funds by tier
        detail: true
        chart: stack
        shown_if: gives_own_funds
        facts: [unrestricted_tier_1, eligible_restricted_tier_1, eligible_tier_2, eligible_tier_3, eligible_own_funds]
      - subject: entity
        title: From available to eligible, for the MCR
        detail: true
        chart: bridge
        shown_if: gives_own_funds
        facts: [available_own_funds, not_for_mcr, tier_2_mcr_cut, eligible_own_funds_mcr]

subject: entity

facts:
  gives_own_funds: {type: boolean, title: The case speaks of its own funds}

decisions:
  gives_own_funds:
    formula: given(scr) or given(mcr) or given(unrestricted_tier_1)
