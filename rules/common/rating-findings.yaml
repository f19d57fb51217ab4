# What a reader should know before relying on a company's indicative rating.
subject: entity

parameters:
  far_below_notches:
    title: Notches beyond which a holding company is far below its sole insurer
    value: 5
    plausible: [4, 5, 6, 7]
    type: number
    basis: assumed
    cite: {source: groups-2005, at: Rating analyses of groups}
    note: No text says how far is far.

facts:
  published_ratings_agree: {type: boolean, title: The published ICR and FSR line up}
  dragged_without_control: {type: boolean, title: "Dragged, though the case does not say who controls it"}
  drag_untested: {type: boolean, title: Its group has no rating to hold it to}
  spared_circular_drag: {type: boolean, title: Is not held to a rating that rests on its own}
  granted_past_limit: {type: boolean, title: The case grants more than implicit support could}
  sole_owner_icr: {type: scale, scale: icr, title: Published ICR of a holding company that has no other insurer}
  holds_one_insurer: {type: boolean, title: A holding company above a single insurer}
  notches_above_sole_owner: {type: number, title: Notches above that holding company}
  under_weak_holding_company: {type: boolean, title: A holding company above it has weak leverage or coverage}
  # Each edition decides these three.
  weak_finances: {type: boolean, result: true, title: Weak leverage or coverage}
  level_with_insurer: {type: boolean, result: true, title: "Below aaa, and no lower than its lead insurer"}
  above_sovereign_unchecked: {type: boolean, result: true, title: Above its government with no ceiling given}
  rating_findings: {type: text, title: Findings}

decisions:
  published_ratings_agree:
    formula: absent(published_icr) or absent(published_fsr) or published_fsr = fsr_of_published_icr
  dragged_without_control:
    formula: control_not_given and rated_as_member and given(standalone_fsr) and fsr < standalone_fsr
  drag_untested:
    formula: >-
      given(standalone_fsr) and absent(published_icr) and absent(published_fsr) and absent(supporter)
      and given(parent) and not outside_group and absent(parent.group_insurer)
  spared_circular_drag:
    formula: >-
      given(standalone_fsr) and absent(published_icr) and absent(published_fsr) and absent(supporter)
      and drag_is_circular
  granted_past_limit:
    formula: given(explicit_support_levels) and explicit_support_levels > lift_limit

  holds_one_insurer:
    formula: given(type) and type = holding_company and count(subsidiaries where holds_insurer) = 1
  sole_owner_icr:
    formula: >-
      if(given(parent) and parent.holds_one_insurer,
      otherwise(parent.published_icr, parent.sole_owner_icr), not_applicable)
  notches_above_sole_owner:
    formula: if(has_fsr and given(sole_owner_icr), steps(sole_owner_icr, icr), not_applicable)
  under_weak_holding_company:
    formula: >-
      given(parent) and not outside_group
      and ((parent.weak_finances and parent.type = holding_company) or parent.under_weak_holding_company)

  rating_findings:
    hit: collect
    basis: inferred
    cite: {source: groups-2005, at: Rating analyses of groups}
    rules:
      - id: mismatch
        when: {published_ratings_agree: false}
        then: The published ICR and FSR do not line up. Both stand; check them.
        cite: {source: rating-actions}
      - id: no_supporter
        when: {type: operating_company, importance: given, supported_by: absent}
        then: Its importance counts only once supported_by names a supporter.
      - id: no_head_office
        when: {type: branch, parent: absent, supported_by: absent}
        then: A branch takes its head office's rating. Name that in parent.
        cite: {source: groups-2005, at: Treatment of branches}
      - id: supported_holding_company
        when: {type: holding_company, supported_by: given}
        then: Support lifts insurers only, so supported_by has no effect here.
      - id: supports_itself
        when: {type: not holding_company, supported_by: given, supporter: absent}
        then: It is the lead insurer of the holding company that supports it, so it gets no lift.

      - id: failed_agreement
        when: {granted_past_limit: true, agreement_qualifies: false}
        then: The case grants more for an agreement that fails its conditions than implicit support can give. Check it.
        cite: {source: groups-2005, at: Explicit financial support}
        note: The text allows it, but that is more than the most important member gets without an agreement.
      - id: control_not_given
        when: {dragged_without_control: true}
        then: It is dragged as if the group controlled it. Give its ownership or board_control.
      - id: drag_untested
        when: {drag_untested: true}
        then: A weaker group could drag it down. Give its parent's rating, or name and rate the lead insurer.
      - id: circular_drag
        when: {spared_circular_drag: true}
        then: It is not dragged, since its parent's rating rests on its own. Give a published rating for either.
      - id: weak_owner
        when:
          type: operating_company
          has_fsr: true
          sole_owner_icr: given
          notches_above_sole_owner: over far_below_notches
        then: Its holding company has no other insurer and is rated far lower, which may drag it down.
        basis: assumed
      - id: weak_holding_company
        when: {type: operating_company, has_fsr: true, under_weak_holding_company: true}
        then: Its holding company's leverage or coverage is weak. That weighs on its rating, and is not counted here.
        cite: &holding {source: holding-ratings, at: on rating a holding company}
      - id: no_gap
        when: {level_with_insurer: true}
        then: It is rated no lower than its lead insurer, which the criteria foresee only at aaa.
        cite: *holding
      - id: no_ceiling
        when: {above_sovereign_unchecked: true}
        then: It comes out above its government, so a ceiling may cap it. Give its transfer_ceiling.
        cite: *holding
