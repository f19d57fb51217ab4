# How many notches debt and preferred shares stand below their issuer.
subject: instrument

parameters:
  policyholder_notches: {value: 1, type: number, title: Notches saved by debt that ranks with policyholders,
    basis: stated, cite: {source: holding-2014, at: Debt and preferred stock ratings}}
  trigger_notches:
    title: Notches for write-down or conversion on a trigger
    value: 0 to 1
    plausible: [0, 0 to 1, 0 to 2, 1]
    type: range
    basis: assumed
    cite: {source: holding-2014, at: Debt and preferred stock ratings}
    note: Such terms can widen the notching, by no stated amount.

facts:
  notching_class: {type: choice, choices: [senior, subordinated, preferred], title: Class for notching}
  ranking_notches: {type: range, title: Notches for its ranking,
    spread: {best: ranking_notches_at_best, worst: ranking_notches_at_worst}}
  ranking_notches_at_best: {type: range, title: Notches for its ranking with the issuer at its best}
  ranking_notches_at_worst: {type: range, title: Notches for its ranking with the issuer at its worst}
  policyholder_relief: {type: number, title: Notches saved by ranking with policyholders}
  loss_notches: {type: range, title: Notches for write-down or conversion}
  debt_notches: {type: range, title: Notches as debt,
    spread: {best: debt_notches_at_best, worst: debt_notches_at_worst}}
  debt_notches_at_best: {type: range, title: Notches as debt with the issuer at its best}
  debt_notches_at_worst: {type: range, title: Notches as debt with the issuer at its worst}

decisions:
  notching_class:
    basis: stated
    cite: {source: holding-2014, at: Exhibit 6}
    rules:
      - {id: senior, when: {ranking: senior, issued_through_trust: false}, then: senior}
      - id: subordinated
        when: {ranking: subordinated, issued_through_trust: false}
        then: subordinated
        note: It takes its notch even if no senior debt has been issued.
      - id: preferred
        when: {ranking: [junior_subordinated, trust_preferred, preferred]}
        then: preferred
      - id: surplus_note
        when: {ranking: surplus_note, issued_through_trust: false}
        then: subordinated
        basis: inferred
        cite: &ratings {source: holding-2014, at: Debt and preferred stock ratings}
        note: The 2014 text does not name surplus notes. They are an insurer's subordinated debt.

      - id: trust_over_senior
        when: {ranking: senior, issued_through_trust: true}
        then: subordinated
        cite: *ratings
        note: &trust A trust's securities stand one class below those that it holds, down to the last class.
      - id: trust_over_subordinated
        when: {ranking: subordinated, issued_through_trust: true}
        then: preferred
        cite: *ratings
        note: *trust
      - id: trust_over_surplus_note
        when: {ranking: surplus_note, issued_through_trust: true}
        then: preferred
        basis: inferred
        cite: *ratings
        note: *trust

  ranking_notches:
    hit: first
    basis: stated
    cite: {source: holding-2014, at: Exhibit 7}
    rules:
      - id: holding_senior
        when: {issuer.type: holding_company, notching_class: senior}
        then: 0
        cite: &holding {source: holding-2014, at: Exhibit 6}
      - id: holding_subordinated
        when: {issuer.type: holding_company, notching_class: subordinated}
        then: 1
        cite: *holding
      - id: holding_preferred
        when: {issuer.type: holding_company, notching_class: preferred}
        then: 2
        cite: *holding

      # Any other issuer has policyholders, who are paid first.
      - {id: strong_senior, when: {issuer.icr: bbb or better, notching_class: senior}, then: 1}
      - {id: strong_subordinated, when: {issuer.icr: bbb or better, notching_class: subordinated}, then: 2}
      - {id: strong_preferred, when: {issuer.icr: bbb or better, notching_class: preferred}, then: 3}
      - {id: edge_senior, when: {issuer.icr: bbb-, notching_class: senior}, then: 2}
      - {id: edge_subordinated, when: {issuer.icr: bbb-, notching_class: subordinated}, then: 3}
      - {id: edge_preferred, when: {issuer.icr: bbb-, notching_class: preferred}, then: 4}
      - {id: weak_senior, when: {issuer.icr: bb+ or worse, notching_class: senior}, then: 3 or more}
      - id: weak_subordinated
        when: {issuer.icr: bb+ or worse, notching_class: subordinated}
        then: 4 or more
      - {id: weak_preferred, when: {issuer.icr: bb+ or worse, notching_class: preferred}, then: 5 or more}
  ranking_notches_at_best:
    like: ranking_notches
    with: {issuer.icr: issuer.icr_best}
  ranking_notches_at_worst:
    like: ranking_notches
    with: {issuer.icr: issuer.icr_worst}

  policyholder_relief:
    hit: first
    cite: *ratings
    rules:
      - {id: none, when: {issuer.debt_ranks_with_policyholders: false}, then: 0, basis: stated}
      - {id: no_policyholders, when: {issuer.type: holding_company}, then: 0, basis: stated}
      - {id: strong, when: {issuer.icr: bbb or better}, then: policyholder_notches, basis: stated}
      - id: weaker
        when: {issuer.icr: bbb- or worse}
        then: policyholder_notches
        basis: inferred
        note: The text shows this for highly rated insurers. We apply it at every level.

  loss_notches:
    hit: first
    cite: *ratings
    rules:
      - id: judged
        when: {loss_absorption_notches: given}
        then: loss_absorption_notches
        basis: assumed
        note: The text leaves the size to judgment. This is the case's own figure.
      - id: none
        when: {write_down: false, conversion: not on_trigger}
        then: 0
        basis: stated
        note: Deferral does not change the ranking, so it costs no notch.
      - {id: may_widen, then: trigger_notches, basis: assumed}

  debt_notches:
    formula: ranking_notches + loss_notches - policyholder_relief
  debt_notches_at_best:
    formula: ranking_notches_at_best + loss_notches - policyholder_relief
  debt_notches_at_worst:
    formula: ranking_notches_at_worst + loss_notches - policyholder_relief
