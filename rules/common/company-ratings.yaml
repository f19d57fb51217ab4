# Which rating stands for a company, and how the two rating scales line up.
subject: entity

facts:
  holds_insurer: {type: boolean, title: Is or owns an insurer}
  leading_insurer: {type: link, to: entity, title: "Itself if an insurer, or else its lead"}
  rating_given: {type: boolean, title: The case speaks of its rating}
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
    cite: {source: groups-2005, at: Rating analyses of groups}
    rules:
      - {id: published, when: {published_fsr: given}, then: published_fsr}
      - {id: holding_company, when: {type: holding_company}, then: not_applicable}
      - {id: from_icr, when: {published_icr: given}, then: fsr_of_published_icr}
      - id: unrated
        when: {supporter: absent, standalone_fsr: absent}
        then: fsr_of_published_icr
        note: With nothing to start from, this asks for the published ICR.
      - {id: member, then: member_fsr}
  fsr_best:
    like: fsr
    with: {member_fsr: member_fsr_best}

  icr:
    hit: first
    basis: stated
    cite: {source: edition, at: on published ratings}
    rules:
      - {id: published, when: {published_icr: given}, then: published_icr}
      - {id: holding_company, when: {type: holding_company}, then: holding_icr}
      - id: supporters
        when: {published_fsr: absent, takes_supporters_rating: true}
        then: supporter.icr
        basis: inferred
        note: A member that is given its supporter's FSR is given its ICR too.
      - {id: from_fsr, then: icr_of_fsr}
  icr_best:
    like: icr
    with: {holding_icr: holding_icr_best, supporter.icr: supporter.icr_best, icr_of_fsr: icr_of_fsr_best}
  icr_worst:
    like: icr
    with: {holding_icr: holding_icr_worst}

  fsr_of_published_icr:
    basis: inferred
    cite: {source: rating-actions}
    note: No text gives this table. It is drawn from pairs of ratings that AM Best has published.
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
      - {id: C_upper, when: {published_icr: ccc+}, then: C, basis: assumed}
      - {id: C, when: {published_icr: ccc}, then: C}
      - {id: C-_upper, when: {published_icr: ccc-}, then: C-, basis: assumed}
      - {id: C-, when: {published_icr: cc}, then: C-}
      - {id: D, when: {published_icr: c}, then: D}

  icr_of_fsr:
    basis: assumed
    cite: {source: rating-actions}
    note: An FSR can span two ICRs. We take the lower.
    rules:
      - {id: A++, when: {fsr: A++}, then: aa+}
      - {id: A+, when: {fsr: A+}, then: aa-}
      - {id: A, when: {fsr: A}, then: a}
      - {id: A-, when: {fsr: A-}, then: a-}
      - {id: B++, when: {fsr: B++}, then: bbb}
      - {id: B+, when: {fsr: B+}, then: bbb-}
      - {id: B, when: {fsr: B}, then: bb}
      - {id: B-, when: {fsr: B-}, then: bb-}
      - {id: C++, when: {fsr: C++}, then: b}
      - {id: C+, when: {fsr: C+}, then: b-}
      - {id: C, when: {fsr: C}, then: ccc}
      - {id: C-, when: {fsr: C-}, then: cc}
      - {id: D, when: {fsr: D}, then: c}
  icr_of_fsr_best:
    like: icr_of_fsr
    with: {fsr: fsr_best}

  published_ratings_agree:
    formula: absent(published_icr) or absent(published_fsr) or published_fsr = fsr_of_published_icr
  rating_findings:
    hit: collect
    basis: inferred
    cite: {source: rating-actions}
    rules:
      - id: mismatch
        when: {published_ratings_agree: false}
        then: The published ICR and FSR do not line up. Both stand; check them.
