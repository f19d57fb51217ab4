# How a group lifts the financial strength rating (FSR) of a member, and the outcome of lift and drag.
subject: entity

parameters:
  control_share: {value: 50%, type: percent, title: Ownership beyond which a group controls a member,
    basis: stated, cite: {source: groups-2005, at: Eligibility for rating enhancement}}
  lift_limit: {value: 2, type: number, title: Most FSR levels that implicit support can give,
    basis: stated, cite: {source: groups-2005, at: Subsidiary's status and implicit support}}

facts:
  backer: {type: link, to: entity, title: Company that stands behind it}
  supporter: {type: link, to: entity, title: Insurer whose rating counts}
  group_controlled: {type: boolean, title: Owned or controlled by the group}
  eligible_for_lift: {type: boolean, title: Eligible for rating enhancement}
  proven_integral: {type: boolean, title: "Integral, eligible and no newcomer"}
  true_branch: {type: boolean, title: A true branch}
  shares_rating: {type: boolean, title: Has its supporter's rating outright}
  levels_to_supporter: {type: number, title: FSR levels below the supporter}
  levels_to_supporter_at_best: {type: number, title: FSR levels below the supporter at its best}
  supporter_in_reach: {type: boolean, title: Implicit support can reach the supporter's FSR}
  implicit_lift: {type: range, title: Levels for implicit support}
  lift: {type: number, endless: unlimited, title: Levels of support}
  lift_at_best: {type: number, endless: unlimited, title: Levels of support at best}
  member_fsr:
    type: scale
    scale: fsr
    title: FSR within the group
    spread: {best: member_fsr_best, worst: member_fsr_worst}
  member_fsr_best: {type: scale, scale: fsr, title: FSR within the group at best}
  member_fsr_worst: {type: scale, scale: fsr, title: FSR within the group at worst}
  level_with_supporter: {type: boolean, title: Has the same FSR as its supporter}
  takes_supporters_rating: {type: boolean, title: Is assigned its supporter's rating}

decisions:
  # Whose rating counts
  backer:
    hit: first
    basis: stated
    cite: &analyses {source: groups-2005, at: Rating analyses of groups}
    rules:
      - id: head_office
        when: {true_branch: true, parent: given, parent.type: operating_company}
        then: parent
        cite: &branches {source: groups-2005, at: Treatment of branches}
      - {id: named, when: {supported_by: given, type: not holding_company}, then: supported_by}
      - {id: owner_of_branch, when: {type: branch}, then: parent, cite: *branches}
      - {id: none, then: not_applicable}
  supporter:
    hit: first
    basis: stated
    cite: *analyses
    rules:
      - {id: none, when: {backer: absent}, then: not_applicable}
      - id: lead
        when: {backer.type: holding_company, backer.published_fsr: absent}
        then: if(backer.lead_operating_company = self, not_applicable, backer.lead_operating_company)
        note: A holding company has no FSR. The group's main insurer plays the parent's part.
      - {id: named, then: backer}

  # Whether it can be lifted
  group_controlled:
    formula: ownership > control_share or board_control or type = branch
    basis: stated
    cite: &eligibility {source: groups-2005, at: Eligibility for rating enhancement}
  eligible_for_lift:
    formula: group_controlled and common_governance and meets_group_expectations
    basis: inferred
    cite: *eligibility
    note: >-
      The text can be read to ask for common governance only where control is through the board, and says
      that a poor performer may be ineligible. We require both of every member.
  proven_integral:
    formula: importance = integral and eligible_for_lift and not new_to_group
    basis: inferred
    cite: &assigned {source: groups-2005, at: Subsidiaries assigned their parent's rating}
    note: The text makes the parent's rating very unlikely for a newcomer. We rule it out.
  true_branch:
    formula: type = branch and not branch_liability_limited
    basis: stated
    cite: *branches
  shares_rating:
    formula: true_branch or (support_agreement in [pool, reinsurance] and agreement_qualifies)
    basis: stated
    cite: &explicit {source: groups-2005, at: Explicit financial support}

  # By how much
  levels_to_supporter:
    formula: steps(standalone_fsr, supporter.fsr)
  levels_to_supporter_at_best:
    formula: steps(standalone_fsr, supporter.fsr_best)
  supporter_in_reach:
    formula: levels_to_supporter <= lift_limit
  implicit_lift:
    hit: first
    basis: inferred
    cite: &implicit {source: groups-2005, at: Subsidiary's status and implicit support}
    rules:
      - {id: ineligible, when: {eligible_for_lift: false}, then: 0, basis: stated, cite: *eligibility}
      - id: incidental
        when: {importance: incidental}
        then: 0
        basis: stated
        cite: {source: groups-2005, at: No rating enhancement}
      - id: important
        when: {importance: important}
        then: &some_lift between(1, lift_limit)
        note: The example lifts such a member by one level. A committee may give none.
      - id: unproven
        when: {importance: integral, new_to_group: true}
        then: *some_lift
        note: A newcomer is seldom given its parent's rating, so it is treated as important.
      - id: out_of_reach
        when: {importance: integral, supporter_in_reach: false}
        then: lift_limit
        note: The text gives such a member its parent's rating, but also limits the lift.
      - id: integral
        when: {importance: integral}
        then: lift_limit
        note: The text gives the limit as the most that a committee grants. We give it in full.
  lift:
    basis: stated
    cite: *implicit
    rules:
      - {id: implicit, when: {explicit_support_levels: absent}, then: typical(implicit_lift)}
      - id: greater
        when: {explicit_support_levels: given}
        then: max(min(typical(implicit_lift), lift_limit), typical(explicit_lift))
        basis: inferred
        note: &once The two kinds of support are not added, and only the implicit kind has a limit.
  lift_at_best:
    hit: first
    basis: inferred
    cite: *explicit
    rules:
      - id: implicit
        when: {support_agreement: none}
        then: most(implicit_lift)
        basis: stated
        cite: *implicit
      - id: other_support
        when:
          support_agreement: [net_worth_maintenance, stop_loss, keep_well]
          explicit_support_levels: absent
        then: max(most(implicit_lift), min(most(explicit_lift), lift_limit))
        note: Such an agreement adds nothing for a member that may be at the limit already.
      - {id: greater, then: "max(min(most(implicit_lift), lift_limit), most(explicit_lift))", note: *once}

  # The outcome. group-drag.yaml says to whom a member is held.
  member_fsr:
    hit: first
    basis: stated
    cite: *analyses
    rules:
      - {id: alone, when: {supporter: absent, above_its_group: false}, then: standalone_fsr}
      - {id: branch, when: {supporter: given, true_branch: true}, then: supporter.fsr, cite: *branches}
      - {id: shared, when: {supporter: given, shares_rating: true}, then: supporter.fsr, cite: *explicit}
      - {id: insulated, when: {above_its_group: true, insulated: true}, then: insulated_fsr, basis: inferred}
      - id: dragged
        when: {above_its_group: true}
        then: held_to.fsr
        basis: inferred
        note: A member is exposed to its group's troubles, and is rarely rated above it.
      - {id: level, when: {levels_to_supporter: at most 0}, then: standalone_fsr, cite: *implicit}
      - id: lifted
        when: {levels_to_supporter: over 0}
        then: up(standalone_fsr, min(lift, levels_to_supporter))
        cite: *implicit
  member_fsr_best:
    like: member_fsr
    with:
      supporter.fsr: supporter.fsr_best
      levels_to_supporter: levels_to_supporter_at_best
      lift: lift_at_best
      above_its_group: above_its_group_at_best
      # At best, a committee finds any member insulated.
      insulated_fsr: insulated_fsr_best
      held_to.fsr: insulated_fsr_best
  member_fsr_worst:
    hit: first
    basis: inferred
    cite: *implicit
    rules:
      - id: shared
        when: {supporter: given, shares_rating: true}
        then: supporter.fsr_worst
        cite: *explicit
        note: A true branch, or a member of a qualifying pool or treaty, has no rating apart from its supporter's.
      - id: unlifted
        when: {held_to: given}
        then: worse(standalone_fsr, held_to.fsr_worst)
        note: A committee need grant no lift, nor any room above a weaker group.
      - {id: alone, then: standalone_fsr, basis: stated, cite: *analyses}

  level_with_supporter:
    formula: fsr = supporter.fsr
  affiliation_code:
    hit: first
    basis: stated
    cite: *assigned
    rules:
      - id: unsupported
        when: {supported_by: absent, branch_liability_limited: false}
        then: not_applicable
        note: It stands alone or is a true branch. Neither has a code.
      - {id: apart, when: {level_with_supporter: [absent, false]}, then: not_applicable}
      - id: branch
        when: {true_branch: true}
        then: not_applicable
        basis: inferred
        cite: *branches
        note: A branch is no separate company.
      - id: pooled
        when: {support_agreement: pool, agreement_qualifies: true}
        then: p
        cite: *explicit
      - id: reinsured
        when: {support_agreement: reinsurance, agreement_qualifies: true}
        then: r
        cite: *explicit
      - {id: group, when: {proven_integral: true}, then: g}
      - id: separate
        then: not_applicable
        cite: {source: groups-2005, at: Subsidiaries with some rating enhancement}
        note: It has the same FSR but is rated on its own.
  takes_supporters_rating:
    formula: >-
      given(supporter) and supporter.type != holding_company
      and level_with_supporter and (shares_rating or proven_integral)
    basis: stated
    cite: *assigned
    note: A holding company's ICR is notched below its insurers', so a member never takes that.
