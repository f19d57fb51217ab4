# What surplus notes earn in available capital, by their own criteria. The 2014 edition borrows this.
subject: instrument

parameters:
  third_party_note_share: {value: 90%, type: percent, title: Most credit for a surplus note that third parties hold,
    basis: stated, cite: {source: surplus-notes, at: "Section B, treatment in BCAR"}}
  affiliate_note_share: {value: 95%, type: percent, title: Most credit for a surplus note that an affiliate holds,
    basis: stated, cite: {source: surplus-notes, at: "Section B, treatment in BCAR"}}
  note_run_off_years: {value: 5, type: number, unit: years,
    title: Last years over which a surplus note's credit runs off,
    basis: stated, cite: {source: surplus-notes, at: "Section B, treatment in BCAR"}}

facts:
  note_life: {type: number, unit: years, endless: perpetual, title: Time until a surplus note can fall due}

decisions:
  surplus_note_share:
    basis: stated
    cite: &bcar {source: surplus-notes, at: "Section B, treatment in BCAR"}
    rules:
      - {id: third_party, when: {ranking: surplus_note, holder: third_party}, then: third_party_note_share}
      - {id: affiliate, when: {ranking: surplus_note, holder: affiliate}, then: affiliate_note_share}
      - {id: other_instrument, when: {ranking: not surplus_note}, then: not_applicable}

  note_life:
    cite: *bcar
    rules:
      - {id: to_maturity, when: {investor_put: never}, then: years_to_maturity, basis: stated}
      - id: to_put
        when: {investor_put: not never}
        then: years(as_of, investor_put)
        basis: inferred
        note: The credit runs off because the note must soon be repaid, and a put brings that day forward.

  surplus_note_credit:
    hit: first
    basis: inferred
    cite: *bcar
    rules:
      - {id: other_instrument, when: {ranking: not surplus_note}, then: not_applicable, basis: stated}
      - id: not_subordinated
        when: {subordinated_to_all_creditors: false}
        then: 0%
        cite: &features {source: surplus-notes, at: "Section B, considerations"}
      - {id: not_regulated, when: {regulator_approves_payments: false}, then: 0%, cite: *features}
      - id: full
        when: {note_life: at least note_run_off_years}
        then: surplus_note_share
        note: &most The text gives the most that a note can earn. We give that much.
      - id: running_off
        when: {note_life: under note_run_off_years}
        then: surplus_note_share * max(0, note_life) / note_run_off_years
        note: *most

---
subject: entity

parameters:
  note_reliance_share:
    title: Share of available capital beyond which surplus notes are flagged
    value: 25%
    plausible: 20% to 50%
    type: percent
    basis: assumed
    cite: {source: surplus-notes, at: "Section B, quality of capital"}
    note: The text warns against leaning too much on surplus notes, and does not say how much that is.

facts:
  note_capital: {type: money, title: Credit on surplus notes in available capital}
  relies_on_notes: {type: boolean, title: Surplus notes are a large part of available capital}

decisions:
  note_capital:
    formula: sum(bcar_amount over group_instruments where ranking = surplus_note and outside_limit)
  limited_note_capital:
    hit: first
    cite: {source: edition, at: on the limit on equity credit}
    rules:
      - {id: none, when: {note_capital: 0}, then: 0, basis: stated}
      - id: holding_company
        when: {type: holding_company}
        then: note_capital
        basis: inferred
        note: A consolidated figure has one limit for all debt, and to a holding company the notes are debt.
      - id: insurer
        then: 0
        basis: inferred
        cite: &quality {source: surplus-notes, at: "Section B, quality of capital"}
        note: Their own criteria set no limit on an insurer's notes.

  relies_on_notes:
    hit: first
    cite: *quality
    rules:
      - id: none_outside_limit
        when: [{note_capital: at most 0}, {limited_note_capital: over 0}]
        then: false
        basis: stated
      - {id: by_share, then: note_capital > note_reliance_share * available_capital, basis: assumed}
