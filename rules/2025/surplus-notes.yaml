# Surplus notes: their credit in BCAR and in an insurer's leverage, and their notching.
subject: instrument

facts:
  listed_under_holding_company: {type: boolean, title: Its issuer is given as a holding company}

decisions:
  surplus_note_share:
    basis: stated
    cite: &bcar {source: surplus-notes, at: "Section B, treatment in BCAR"}
    rules:
      - {id: third_party, when: {ranking: surplus_note, holder: third_party}, then: 90%}
      - {id: affiliate, when: {ranking: surplus_note, holder: affiliate}, then: 95%}
      - {id: other_instrument, when: {ranking: not surplus_note}, then: not_applicable}

  surplus_note_credit:
    hit: first
    basis: stated
    cite: *bcar
    rules:
      - {id: other_instrument, when: {ranking: not surplus_note}, then: not_applicable}
      - id: not_subordinated
        when: {subordinated_to_all_creditors: false}
        then: 0%
        basis: inferred
        cite: &features {source: surplus-notes, at: "Section B, considerations"}
      - id: not_regulated
        when: {regulator_approves_payments: false}
        then: 0%
        basis: inferred
        cite: *features
      - {id: full, when: {years_to_maturity: at least 5}, then: surplus_note_share}
      - id: running_off
        when: {years_to_maturity: under 5}
        then: surplus_note_share * max(0, years_to_maturity) / 5

  listed_under_holding_company:
    formula: given(issuer.type) and issuer.type = holding_company
  surplus_note_findings:
    hit: collect
    basis: inferred
    cite: *features
    rules:
      - id: not_subordinated
        when: {ranking: surplus_note, subordinated_to_all_creditors: false}
        then: It does not rank after all creditors, so it earns no credit.
      - id: not_regulated
        when: {ranking: surplus_note, regulator_approves_payments: false}
        then: Its payments do not need the regulator's consent, so it earns no credit.
      - id: short_term
        when: {ranking: surplus_note, years_to_maturity: at most 10}
        then: Ten years or less remain, which is short for a note that is like equity.
        basis: stated
      - id: callable
        when: {ranking: surplus_note, first_call: not never}
        then: It can be called. That weighs on permanence but does not change the credit here.
      - id: puttable
        when: {ranking: surplus_note, investor_put: not never}
        then: Investors can put it. That weighs on permanence but does not change the credit here.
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
