# Which rating stands for a company, and how the two rating scales line up.
subject: entity

facts:
  holds_insurer: {type: boolean, title: Is or owns an insurer}
  leading_insurer: {type: link, to: entity, title: "Itself if an insurer, or else its lead"}
  rating_given: {type: boolean, title: The case speaks of its rating}
  rated_by_notching: {type: boolean, title: A holding company with no published ICR}
  rated_as_member: {type: boolean, title: A member of a group with no published rating}
  dragged_level: {type: boolean, title: Dragged down to another insurer's FSR}
  dragged_level_at_worst: {type: boolean, title: Dragged down to another insurer's FSR at worst}
  fsr_of_published_icr: {type: scale, scale: fsr, title: FSR that matches the published ICR}
  icr_of_fsr: {type: scale, scale: icr, title: ICR that matches the FSR}
  icr_of_fsr_best: {type: scale, scale: icr, title: ICR that matches the FSR at best}
  icr_of_fsr_worst: {type: scale, scale: icr, title: ICR that matches the FSR at worst}

decisions:
  holds_insurer:
    formula: any(group where type = operating_company)
  leading_insurer:
    formula: if(type = operating_company, self, lead_operating_company)
  rating_given:
    formula: >-
      any(group where
      given(published_icr) or given(published_fsr) or given(standalone_fsr) or given(supported_by))

  fsr:
    hit: first
    basis: stated
    cite: &analyses {source: groups-2005, at: Rating analyses of groups}
    rules:
      - {id: published, when: {published_fsr: given}, then: published_fsr, cite: {source: rating-actions}}
      - id: holding_company
        when: {type: holding_company}
        then: not_applicable
        cite: {source: groups-2005, at: Guide to financial strength ratings}
        note: An FSR speaks of obligations to policyholders, and a holding company has none.
      - id: from_icr
        when: {published_icr: given}
        then: fsr_of_published_icr
        basis: inferred
        cite: {source: rating-actions}
      - id: unrated
        when: {supporter: absent, standalone_fsr: absent}
        then: fsr_of_published_icr
        note: With nothing to start from, this asks for the published ICR.
      - {id: member, then: member_fsr}

  icr:
    hit: first
    basis: stated
    cite: {source: rating-actions}
    rules:
      - {id: published, when: {published_icr: given}, then: published_icr}
      - id: holding_company
        when: {type: holding_company}
        then: holding_icr
        cite: &guide {source: groups-2005, at: Guide to credit ratings}
      - id: supporters
        when: {published_fsr: absent, takes_supporters_rating: true}
        then: supporter.icr
        basis: inferred
        cite: {source: groups-2005, at: Subsidiaries assigned their parent's rating}
        note: A member that is assigned its supporter's FSR is given its ICR too.
      - id: dragged
        when: {published_fsr: absent, dragged_level: true}
        then: held_to.icr
        basis: inferred
        cite: *analyses
        note: Drag stops at the other insurer's ICR, even where that is the upper one of its FSR's band.
      - {id: from_fsr, then: icr_of_fsr, basis: inferred}
  dragged_level:
    formula: >-
      given(held_to) and held_to.type != holding_company and fsr = held_to.fsr and fsr < standalone_fsr
  dragged_level_at_worst:
    like: dragged_level
    with: {fsr: fsr_worst, held_to.fsr: held_to.fsr_worst}

  # Only notching and support give a range. It always holds the rating itself, even if that is overridden.
  rated_by_notching:
    formula: absent(published_icr) and type = holding_company
  rated_as_member:
    formula: absent(published_icr) and absent(published_fsr) and (given(supporter) or given(held_to))
  fsr_best:
    formula: if(rated_as_member, better(fsr, member_fsr_best), fsr)
  fsr_worst:
    formula: if(rated_as_member, worse(fsr, member_fsr_worst), fsr)
  icr_best:
    formula: >-
      if(rated_by_notching, better(icr, holding_icr_best),
      if(rated_as_member and fsr_best > fsr, better(icr, icr_of_fsr_best), icr))
  icr_worst:
    hit: first
    basis: inferred
    cite: *analyses
    rules:
      - id: holding_company
        when: {rated_by_notching: true}
        then: worse(icr, holding_icr_worst)
        basis: stated
        cite: *guide
      - {id: alone, when: {rated_as_member: false}, then: icr, basis: stated}
      - id: shared
        when: {takes_supporters_rating: true, shares_rating: true}
        then: worse(icr, supporter.icr_worst)
      - {id: dragged, when: {dragged_level_at_worst: true}, then: "worse(icr, held_to.icr_worst)"}
      - {id: unlifted, then: "worse(icr, icr_of_fsr_worst)"}

  fsr_of_published_icr:
    basis: inferred
    cite: {source: rating-actions}
    note: No text gives this table. It follows pairs of ratings that AM Best has published.
    rules:
      - {id: A++, when: {published_icr: [aaa, aa+]}, then: A++}
      - {id: A+, when: {published_icr: [aa, aa-]}, then: A+}
      - {id: A, when: {published_icr: [a+, a]}, then: A}
      - {id: A-, when: {published_icr: a-}, then: A-}
      - {id: B++, when: {published_icr: [bbb+, bbb]}, then: B++}
      - {id: B+, when: {published_icr: bbb-}, then: B+}
      - {id: B, when: {published_icr: [bb+, bb]}, then: B}
      - {id: B-, when: {published_icr: bb-}, then: B-}
      - {id: C++, when: {published_icr: [b+, b]}, then: C++}
      - {id: C+, when: {published_icr: b-}, then: C+}
      - {id: C_upper, when: {published_icr: ccc+}, then: C, basis: assumed, note: &ours The split is ours.}
      - {id: C, when: {published_icr: ccc}, then: C}
      - {id: C-_upper, when: {published_icr: ccc-}, then: C-, basis: assumed, note: *ours}
      - {id: C-, when: {published_icr: cc}, then: C-}
      - {id: D, when: {published_icr: c}, then: D, cite: *guide, note: The guides call both of them poor.}

  icr_of_fsr:
    basis: assumed
    cite: {source: rating-actions}
    note: This reads the ICR to FSR table backwards. Where an FSR spans two ICRs, we take the lower.
    rules:
      - {id: A++, when: {fsr: A++}, then: aa+}
      - {id: A+, when: {fsr: A+}, then: aa-}
      - {id: A, when: {fsr: A}, then: a}
      - {id: A-, when: {fsr: A-}, then: a-, basis: inferred}
      - {id: B++, when: {fsr: B++}, then: bbb}
      - {id: B+, when: {fsr: B+}, then: bbb-, basis: inferred}
      - {id: B, when: {fsr: B}, then: bb}
      - {id: B-, when: {fsr: B-}, then: bb-, basis: inferred}
      - {id: C++, when: {fsr: C++}, then: b}
      - {id: C+, when: {fsr: C+}, then: b-, basis: inferred}
      - {id: C, when: {fsr: C}, then: ccc}
      - {id: C-, when: {fsr: C-}, then: cc}
      - {id: D, when: {fsr: D}, then: c, basis: inferred}
  icr_of_fsr_best:
    like: icr_of_fsr
    with: {fsr: fsr_best}
  icr_of_fsr_worst:
    like: icr_of_fsr
    with: {fsr: fsr_worst}
