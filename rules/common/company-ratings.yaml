# Which rating stands for a company, and how the two rating scales line up.
subject: entity

facts:
  holds_insurer: {type: boolean, title: Is or owns an insurer}
  leading_insurer: {type: link, to: entity, title: "Itself if an insurer, or else its lead"}
  rating_given: {type: boolean, title: The case speaks of its rating}
  rated_by_notching: {type: boolean, title: A holding company with no published ICR}
  rated_as_member: {type: boolean, title: A supported member with no published rating}
  fsr_of_published_icr: {type: scale, scale: fsr, title: FSR that matches the published ICR}
  icr_of_fsr: {type: scale, scale: icr, title: ICR that matches the FSR}
  icr_of_fsr_best: {type: scale, scale: icr, title: ICR that matches the FSR at best}
  published_ratings_agree: {type: boolean, title: The published ICR and FSR line up}
  rating_findings: {type: text, title: Findings}

decisions:
  holds_insurer:
    formula: type = operating_company or any(subsidiaries where holds_insurer)
  leading_insurer:
    formula: if(type = operating_company, self, lead_operating_company)
  rating_given:
    formula: >-
      given(published_icr) or given(published_fsr) or given(standalone_fsr) or given(supported_by)
      or any(subsidiaries where rating_given)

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
      - {id: from_fsr, then: icr_of_fsr, basis: inferred}

  # Only notching and support give a range. It always holds the rating itself, even if that is overridden.
  rated_by_notching:
    formula: absent(published_icr) and type = holding_company
  rated_as_member:
    formula: absent(published_icr) and absent(published_fsr) and given(supporter)
  fsr_best:
    formula: if(rated_as_member, better(fsr, member_fsr_best), fsr)
  icr_best:
    formula: >-
      if(rated_by_notching, better(icr, holding_icr_best),
      if(rated_as_member and fsr_best > fsr, better(icr, icr_of_fsr_best), icr))
  icr_worst:
    formula: if(rated_by_notching, worse(icr, holding_icr_worst), icr)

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

  published_ratings_agree:
    formula: absent(published_icr) or absent(published_fsr) or published_fsr = fsr_of_published_icr
  rating_findings:
    hit: collect
    basis: inferred
    cite: *analyses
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
