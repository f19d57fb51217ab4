# How a weaker group holds back a member that would be stronger alone.
subject: entity

parameters:
  insulation_limit: {value: 2, type: number, title: Most FSR levels by which a member can pass its group,
    basis: stated, cite: {source: groups-2005, at: Rating analyses of groups}}

facts:
  control_not_given: {type: boolean, title: The case does not say who controls it}
  outside_group: {type: boolean, title: Known to be outside the group's control}
  has_fsr: {type: boolean, title: The case gives a start for its FSR}
  fsr_source: {type: link, to: entity, title: Insurer on whose stand-alone rating its FSR rests}
  group_insurer: {type: link, to: entity, title: Insurer that stands for it to the companies below}
  leads_its_parent: {type: boolean, title: Its parent's rating comes from it or from below it}
  parent_insurer: {type: link, to: entity, title: Insurer that plays the part of its parent}
  borrows_rating: {type: boolean, title: That insurer's rating rests on a supporter's}
  next_borrower: {type: link, to: entity, title: Next company along the line of drag whose parent insurer is supported}
  drag_is_circular: {type: boolean, title: Its parent insurer's rating rests in the end on its own}
  held_to: {type: link, to: entity, title: Insurer to whose rating it is held}
  above_its_group: {type: boolean, title: Stronger alone than that insurer}
  above_its_group_at_best: {type: boolean, title: Stronger alone than that insurer at its best}
  insulated_fsr: {type: scale, scale: fsr, title: FSR if insulated}
  insulated_fsr_best: {type: scale, scale: fsr, title: "FSR if insulated, at best"}

decisions:
  # Whether it belongs to the group
  control_not_given:
    formula: absent(ownership) and not board_control and (absent(type) or type != branch)
  outside_group:
    formula: not control_not_given and not group_controlled
    basis: inferred
    cite: &analyses {source: groups-2005, at: Rating analyses of groups}
    note: A company counts as a member unless the case shows that the group does not control it.

  # Which insurer plays the parent's part, where the case names no supporter
  has_fsr:
    formula: >-
      given(published_fsr)
      or ((given(published_icr) or given(standalone_fsr) or given(supported_by)) and type != holding_company)
  fsr_source:
    formula: >-
      if(given(published_fsr) or given(published_icr), not_applicable,
      if(given(supporter), supporter.fsr_source, self))
  group_insurer:
    hit: first
    basis: inferred
    cite: *analyses
    rules:
      - {id: itself, when: {has_fsr: true}, then: self}
      - id: lead
        when: {lead_operating_company: given, lead_operating_company.has_fsr: true}
        then: lead_operating_company
        note: The text calls a group's main insurer the parent, even of its sisters.
      - {id: unrated, then: parent_insurer}
  leads_its_parent:
    formula: given(parent.group_insurer.fsr_source) and parent.group_insurer.fsr_source in group
  parent_insurer:
    hit: first
    basis: inferred
    cite: *analyses
    rules:
      - {id: top, when: {parent: absent}, then: not_applicable}
      - {id: outside, when: {outside_group: true}, then: not_applicable}
      - id: further_up
        when: {leads_its_parent: true}
        then: parent.parent_insurer
        note: A company is not held to a rating that comes from itself or from its own subsidiaries.
      - {id: parent, then: parent.group_insurer}

  # Support can lead back down the group, to a member that is held to this company.
  borrows_rating:
    formula: given(parent_insurer.fsr_source) and parent_insurer.fsr_source != parent_insurer
  next_borrower:
    formula: >-
      if(absent(parent_insurer.fsr_source), not_applicable,
      if(parent_insurer.fsr_source.borrows_rating, parent_insurer.fsr_source, parent_insurer.fsr_source.next_borrower))
  drag_is_circular:
    formula: >-
      borrows_rating and given(next_borrower)
      and (next_borrower = self or (given(next_borrower.next_borrower) and next_borrower.next_borrower = self))

  held_to:
    hit: first
    basis: inferred
    cite: *analyses
    rules:
      - {id: no_start, when: {standalone_fsr: absent, supporter: absent}, then: not_applicable}
      - {id: holding_company, when: {type: holding_company}, then: not_applicable}
      - {id: outside, when: {outside_group: true}, then: not_applicable}
      - {id: supporter, when: {supporter: given}, then: supporter}
      - id: circle
        when: {drag_is_circular: true}
        then: not_applicable
        note: A company is not held to a rating that rests, through support and drag, on its own.
      - id: parent
        then: parent_insurer
        note: Every member shares its group's troubles, whether or not the group supports it.

  # How far it may stand above that insurer
  above_its_group:
    formula: given(held_to) and standalone_fsr > held_to.fsr
  above_its_group_at_best:
    like: above_its_group
    with: {held_to.fsr: held_to.fsr_best}
  insulated_fsr:
    formula: worse(standalone_fsr, up(held_to.fsr, insulation_limit))
    basis: inferred
    cite: *analyses
    note: The text allows up to this limit, in rare cases. We give an insulated member all of it.
  insulated_fsr_best:
    like: insulated_fsr
    with: {held_to.fsr: held_to.fsr_best}
