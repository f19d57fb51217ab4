# How a group lifts, or drags, the financial strength rating of a member.
subject: entity

facts:
  supporter: {type: link, to: entity, title: Insurer whose rating counts}
  group_controlled: {type: boolean, title: Owned or controlled by the group}
  eligible_for_lift: {type: boolean, title: Eligible for rating enhancement}
  true_branch: {type: boolean, title: A true branch}
  shares_rating: {type: boolean, title: Has its supporter's rating outright}
  levels_to_supporter: {type: number, title: FSR levels below the supporter}
  levels_to_supporter_at_best: {type: number, title: FSR levels below the supporter at its best}
  implicit_lift: {type: range, title: Levels for implicit support}
  lift: {type: number, endless: unlimited, title: Levels of support}
  lift_at_best: {type: number, endless: unlimited, title: Levels of support at best}
  member_fsr: {type: scale, scale: fsr, title: FSR within the group, spread: {best: member_fsr_best, worst: member_fsr}}
  member_fsr_best: {type: scale, scale: fsr, title: FSR within the group at best}
  level_with_supporter: {type: boolean, title: Has the same FSR as its supporter}
  takes_supporters_rating: {type: boolean, title: Is assigned its supporter's rating}

decisions:
  supporter:
    hit: first
    basis: stated
    cite: {source: groups-2005, at: Rating analyses of groups}
    rules:
      - {id: head_office, when: {supported_by: absent, parent: given, type: branch}, then: parent}
      - {id: none, when: {supported_by: absent}, then: not_applicable}
      - id: lead
        when: {supported_by.type: holding_company, supported_by.published_fsr: absent}
        then: if(supported_by.lead_operating_company = self, not_applicable, supported_by.lead_operating_company)
        note: A holding company has no FSR. The group's main insurer plays the parent's part.
      - {id: named, then: supported_by}

  group_controlled:
    formula: ownership > 50% or board_control
    basis: stated
    cite: &eligibility {source: groups-2005, at: Eligibility for rating enhancement}
  eligible_for_lift:
    formula: group_controlled and common_governance and meets_group_expectations
    basis: stated
    cite: *eligibility
  true_branch:
    formula: type = branch and not branch_liability_limited
    basis: stated
    cite: {source: groups-2005, at: Treatment of branches}
  shares_rating:
    formula: true_branch or support_agreement in [pool, reinsurance] and agreement_qualifies
    basis: stated
    cite: {source: groups-2005, at: Explicit financial support}

  implicit_lift:
    hit: first
    basis: stated
    cite: {source: groups-2005, at: Subsidiary's status and implicit support}
    rules:
      - {id: ineligible, when: {eligible_for_lift: false}, then: 0, cite: *eligibility}
      - {id: incidental, when: {importance: incidental}, then: 0}
      - {id: integral, when: {importance: integral, new_to_group: false}, then: 2}
      - id: unproven
        when: {importance: integral, new_to_group: true}
        then: 1 to 2
        basis: inferred
        note: A newcomer is not given its parent's rating, so it is treated as important.
      - id: important
        when: {importance: important}
        then: 1 to 2
        basis: inferred
        note: The example lifts such a member by one level, and two is the most.
  lift:
    formula: max(typical(implicit_lift), if(given(explicit_support_levels), typical(explicit_lift), 0))
  lift_at_best:
    formula: max(most(implicit_lift), most(explicit_lift))

  levels_to_supporter:
    formula: steps(standalone_fsr, supporter.fsr)
  levels_to_supporter_at_best:
    formula: steps(standalone_fsr, supporter.fsr_best)
  member_fsr:
    hit: first
    basis: stated
    cite: {source: groups-2005, at: Enhancement of ratings}
    rules:
      - {id: alone, when: {supporter: absent}, then: standalone_fsr}
      - {id: shared, when: {shares_rating: true}, then: supporter.fsr}
      - id: insulated
        when: {levels_to_supporter: under 0, insulated: true}
        then: worse(standalone_fsr, up(supporter.fsr, 2))
        cite: {source: groups-2005, at: Rating analyses of groups}
      - id: dragged
        when: {levels_to_supporter: under 0}
        then: supporter.fsr
        basis: inferred
        note: A member is exposed to its group's troubles, and is rarely rated above it.
      - {id: level, when: {levels_to_supporter: 0}, then: standalone_fsr}
      - {id: lifted, when: {levels_to_supporter: over 0}, then: "worse(supporter.fsr, up(standalone_fsr, lift))"}
  member_fsr_best:
    like: member_fsr
    with: {supporter.fsr: supporter.fsr_best, levels_to_supporter: levels_to_supporter_at_best, lift: lift_at_best}

  level_with_supporter:
    formula: fsr = supporter.fsr
  affiliation_code:
    hit: first
    basis: stated
    cite: {source: groups-2005, at: Subsidiaries assigned their parent's rating}
    rules:
      - {id: apart, when: {level_with_supporter: [absent, false]}, then: not_applicable}
      - {id: branch, when: {true_branch: true}, then: not_applicable, note: A branch is no separate company.}
      - id: pooled
        when: {support_agreement: pool, agreement_qualifies: true}
        then: p
        cite: {source: groups-2005, at: Pooled affiliations}
      - id: reinsured
        when: {support_agreement: reinsurance, agreement_qualifies: true}
        then: r
        cite: {source: groups-2005, at: Reinsurance affiliations}
      - {id: group, when: {importance: integral, eligible_for_lift: true, new_to_group: false}, then: g}
      - {id: separate, then: not_applicable, note: It has the same FSR but is rated on its own.}
  takes_supporters_rating:
    formula: given(supporter) and (true_branch or given(affiliation_code))
