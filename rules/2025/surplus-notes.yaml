# Findings on surplus notes, and their notching. Their credit is in ../common/surplus-note-credit.yaml.
subject: instrument

parameters:
  short_note_years: {value: 10, type: number, unit: years,
    title: Years left at which a surplus note is flagged as short,
    basis: stated, cite: {source: surplus-notes, at: "Section B, considerations"}}

facts:
  listed_under_holding_company: {type: boolean, title: Its issuer is given as a holding company}

decisions:
  listed_under_holding_company:
    formula: given(issuer.type) and issuer.type = holding_company
  surplus_note_findings:
    hit: collect
    basis: inferred
    cite: {source: surplus-notes, at: "Section B, considerations"}
    rules:
      - id: not_subordinated
        when: {ranking: surplus_note, subordinated_to_all_creditors: false}
        then: It does not rank after all creditors, so it earns no credit.
      - id: not_regulated
        when: {ranking: surplus_note, regulator_approves_payments: false}
        then: Its payments do not need the regulator's consent, so it earns no credit.
      - id: short_term
        when: {ranking: surplus_note, note_life: at most short_note_years}
        then: The time left is short for a note that is like equity.
        basis: stated
      - id: callable
        when: {ranking: surplus_note, first_call: not never}
        then: It can be called. That weighs on permanence but does not change the credit here.
      - id: puttable
        when: {ranking: surplus_note, investor_put: not never}
        then: Investors can put it, so its credit runs off towards the put date.
      - id: steps_up
        when: {ranking: surplus_note, step_up_bps: over 0}
        then: Its coupon steps up. That weighs on permanence but does not change the credit here.
      - id: repairs
        when: {ranking: surplus_note, repairs_weak_business: true}
        then: It props up loss-making business, which weakens the quality of capital.
        basis: stated
        cite: {source: surplus-notes, at: "Section B, quality of capital"}
      - id: holding_company
        when: {ranking: surplus_note, listed_under_holding_company: true}
        then: Only insurers issue surplus notes. In a holding company's leverage it earns no credit.
        basis: stated
        cite: {source: surplus-notes, at: "Section B, financial leverage"}

  surplus_note_notches:
    basis: stated
    cite: {source: surplus-notes, at: Exhibit C.1}
    rules:
      - {id: investment_grade, when: {issuer.icr: bbb- or better}, then: 2 to 3}
      - {id: lower, when: {issuer.icr: bb+ or worse}, then: 3 or more}
  surplus_note_notches_at_best:
    like: surplus_note_notches
    with: {issuer.icr: issuer.icr_best}
  surplus_note_notches_at_worst:
    like: surplus_note_notches
    with: {issuer.icr: issuer.icr_worst}
