# A holding company's rating, notched down from that of the insurer on which it mainly depends.
subject: entity

parameters:
  lowest_holding_notches:
    title: Notches below an insurer that is rated under bb-
    value: 4 or more
    plausible: [4 or more, 5 or more]
    type: range
    basis: assumed
    cite: {source: holding-2014, at: Exhibit 4}
    note: The exhibit stops at bb-. We carry on from its last row.

facts:
  holding_notches: {type: range, title: Notches below the lead insurer,
    spread: {best: holding_notches_at_best, worst: holding_notches_at_worst}}
  holding_notches_at_best: {type: range, title: Notches below the lead insurer at its best}
  holding_notches_at_worst: {type: range, title: Notches below the lead insurer at its worst}
  liquidity_relief: {type: number, title: Notches saved by liquidity}
  notched_icr: {type: scale, scale: icr, title: Rating by notching}
  notched_icr_best: {type: scale, scale: icr, title: Rating by notching at best}
  notched_icr_worst: {type: scale, scale: icr, title: Rating by notching at worst}
  icr_ceiling: {type: scale, scale: icr, title: Highest rating that its country allows}

decisions:
  holding_notches:
    basis: stated
    cite: {source: holding-2014, at: Exhibit 4}
    note: Where the exhibit gives a range, we take its narrow end as typical.
    rules:
      - id: aaa
        when: {lead_operating_company.icr: aaa}
        then: 0 to 2 typically 2
        basis: inferred
        note: The exhibit gives the range. The prose calls its wide end usual, and keeps zero for the very strongest.
      - {id: aa+, when: {lead_operating_company.icr: aa+}, then: 2 to 3}
      - {id: aa, when: {lead_operating_company.icr: [aa, aa-]}, then: 3}
      - {id: a, when: {lead_operating_company.icr: [a+, a, a-]}, then: 3}
      - {id: bbb, when: {lead_operating_company.icr: [bbb+, bbb]}, then: 3}
      - {id: bbb-, when: {lead_operating_company.icr: bbb-}, then: 3 to 4}
      - {id: bb, when: {lead_operating_company.icr: [bb+, bb]}, then: 4}
      - {id: bb-, when: {lead_operating_company.icr: bb-}, then: 4 to 5}
      - {id: lower, when: {lead_operating_company.icr: b+ or worse}, then: lowest_holding_notches, basis: assumed}
  holding_notches_at_best:
    like: holding_notches
    with: {lead_operating_company.icr: lead_operating_company.icr_best}
  holding_notches_at_worst:
    like: holding_notches
    with: {lead_operating_company.icr: lead_operating_company.icr_worst}

  liquidity_relief:
    cite: &rating {source: holding-2014, at: Rating the IHC}
    rules:
      - {id: none, when: {liquidity_notches: at most 0}, then: 0, basis: stated}
      - id: judged
        when: {liquidity_notches: over 0}
        then: liquidity_notches
        basis: assumed
        note: Lasting liquidity may narrow the gap, by no stated amount. This is the case's own figure.
  notched_icr:
    formula: down(lead_operating_company.icr, max(0, typical(holding_notches) - liquidity_relief))
    basis: stated
    cite: *rating
  notched_icr_best:
    formula: >-
      down(lead_operating_company.icr_best, max(0, least(holding_notches_at_best) - liquidity_relief))
    basis: stated
    cite: *rating
  notched_icr_worst:
    formula: >-
      down(lead_operating_company.icr_worst, max(0, most(holding_notches_at_worst) - liquidity_relief))
    basis: stated
    cite: *rating

  icr_ceiling:
    formula: otherwise(transfer_ceiling, "aaa")
    basis: stated
    cite: &ceilings {source: holding-2014, at: Transfer and convertibility ceilings}
  holding_icr:
    cite: {source: holding-2014, at: Factoring in government support}
    rules:
      - id: unsupported
        when: {government_support: none}
        then: worse(notched_icr, icr_ceiling)
        basis: stated
        cite: *rating
      - id: supported
        when: {government_support: [implicit, explicit]}
        then: >-
          worse(icr_ceiling,
          if(government_support_notches > 0 and sovereign_rating > notched_icr,
          worse(up(notched_icr, government_support_notches), sovereign_rating), notched_icr))
        basis: assumed
        note: A committee sets the lift, so the case gives it. We stop it at the government's own rating.
      - id: guaranteed
        when: {government_support: full_guarantee}
        then: worse(better(notched_icr, sovereign_rating), icr_ceiling)
        basis: assumed
        note: The text does not say how far a full guarantee lifts the rating. We give the guarantor's.
  holding_icr_best:
    like: holding_icr
    with: {notched_icr: notched_icr_best}
  holding_icr_worst:
    like: holding_icr
    with: {notched_icr: notched_icr_worst}

  # Behind the findings on ratings
  level_with_insurer:
    formula: >-
      type = holding_company and given(lead_operating_company) and lead_operating_company.has_fsr
      and icr >= lead_operating_company.icr and icr < "aaa"
    basis: inferred
    cite: *rating
    note: The text closes the gap only for a holding company that itself merits aaa.
  above_sovereign_unchecked:
    formula: rated_by_notching and given(sovereign_rating) and absent(transfer_ceiling) and icr > sovereign_rating
    basis: inferred
    cite: *ceilings
    note: A ceiling can be as low as the government's own rating.
