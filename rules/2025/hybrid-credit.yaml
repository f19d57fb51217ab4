# Equity credit for leverage: permanence, servicing and subordination, each worth up to 30%.
#
# Exhibit B.1 is a picture that we do not have. Its tiers are rebuilt from the prose and from the
# worked examples of Exhibit B.3, and each rule's basis says how firmly.
subject: instrument

facts:
  years_to_repayment: {type: number, unit: years, endless: perpetual, title: Time until it must be repaid}
  credit_period: {type: number, unit: years, endless: perpetual, title: Years the capital is expected to stay}
  absorbs_losses: {type: boolean, title: Is written down or converts on a trigger}
  baseline_credit: {type: percent, title: Credit before issuer factors}
  pays_like_shares: {type: boolean, title: Payments are no more binding than dividends}
  treated_as_equity: {type: boolean, title: Treated as equity}

decisions:
  years_to_repayment:
    formula: >-
      min(years(as_of, investor_put),
      if(conversion = mandatory and fixed_conversion_ratio, perpetual, years_to_maturity))
    note: A mandatory convertible at a fixed ratio never has to be repaid.

  credit_period:
    hit: first
    cite: {source: capital-2025, at: "Section B, permanence"}
    rules:
      - id: converts
        when: {conversion: mandatory, fixed_conversion_ratio: true}
        then: max(0, years_to_repayment)
        basis: inferred
        cite: {source: capital-2025, at: "Section B, convertible securities"}
      - id: refinanced
        when: {issuer.refinancing_record: true}
        then: max(0, years_to_repayment)
        basis: stated
        note: An issuer that replaces what it calls gets credit beyond the call.
      - id: first_exit
        then: max(0, min(years_to_repayment, years(as_of, first_call)))
        basis: stated

  permanence_credit:
    cite: {source: capital-2025, at: Exhibit B.1}
    rules:
      - {id: long, when: {credit_period: over 30}, then: 30%, basis: stated}
      - id: medium
        when: {credit_period: at least 15 and at most 30}
        then: 20%
        basis: inferred
        note: The worked examples give 20% at both 20 and 25 years.
      - id: short
        when: {credit_period: under 15}
        then: 10%
        basis: inferred
        note: Example ZZZ, callable in three years, gets 10%.

  servicing_credit:
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - {id: no_payments, when: {deferral: no_scheduled_payments}, then: 30%, basis: stated}
      - id: mandatory_non_cumulative
        when: {deferral: mandatory, cumulative: false}
        then: 20%
        basis: assumed
        note: &cancelled The text ranks cancelled coupons higher and gives no figure. We add 10 points.
      - id: optional_non_cumulative
        when: {deferral: [optional, payment_in_kind], cumulative: false}
        then: 15%
        basis: assumed
        note: *cancelled
      - {id: mandatory, when: {deferral: mandatory, cumulative: true}, then: 10%, basis: stated}
      - {id: optional, when: {deferral: optional, cumulative: true}, then: 5%, basis: stated}
      - {id: in_kind, when: {deferral: payment_in_kind, cumulative: true}, then: 5%, basis: stated}
      - {id: none, when: {deferral: none}, then: 0%, basis: inferred}

  absorbs_losses:
    formula: write_down or conversion = on_trigger
  subordination_credit:
    basis: stated
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - {id: deepest, when: {ranking: [junior_subordinated, preferred]}, then: 30%}
      - id: trust_preferred
        when: {ranking: trust_preferred}
        then: 30%
        basis: inferred
        note: It ranks after all debt, though before preferred shares. No example scores one.
      - id: loss_absorbing
        when: {ranking: subordinated, absorbs_losses: true}
        then: 30%
        basis: inferred
        note: The prose takes write-down or conversion as a mark of the deepest ranking.
      - {id: subordinated, when: {ranking: subordinated, absorbs_losses: false}, then: 25%}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable}

  baseline_credit:
    formula: permanence_credit + servicing_credit + subordination_credit

  pays_like_shares:
    formula: deferral = no_scheduled_payments or (deferral != none and not cumulative)
  treated_as_equity:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section B, instrument factors and example 789"}
    rules:
      - id: preferred
        when:
          ranking: preferred
          <<: &like_shares
            maturity: perpetual
            first_call: never
            investor_put: never
            step_up_bps: 0
            pays_like_shares: true
            regulatory_capital: true
        then: true
        basis: inferred
        note: Its payments must strain no more than common dividends. We read that as free to be cancelled.
      - id: converts_on_trigger
        when: {ranking: junior_subordinated, conversion: on_trigger, <<: *like_shares}
        then: true
      - {id: hybrid, then: false}

  equity_credit:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section B, instrument factors"}
    rules:
      - {id: converted, when: {converted: true}, then: not_applicable, basis: inferred, note: It is equity.}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: not_outstanding, when: {outstanding: false}, then: 0%, basis: inferred}
      - id: operating
        when: {operating_leverage: true}
        then: 0%
        basis: inferred
        note: It is left out of financial debt, so there is nothing to credit.
      - id: surplus_note
        when: {ranking: surplus_note}
        then: surplus_note_credit
        cite: {source: surplus-notes, at: "Section B, financial leverage"}
        note: For the insurer's leverage. In a holding company's it earns nothing.
      - {id: equity, when: {treated_as_equity: true}, then: 100%, note: It stands outside the cap.}
      - id: too_short
        when: {years_to_repayment: under 5}
        then: 0%
        basis: assumed
        note: The text gives short terms little or no credit. We draw the line where BCAR does.
      - id: distress
        when: {issuer.in_distress: true}
        then: 0%
        basis: assumed
        cite: {source: capital-2025, at: "Section B, market access"}
        note: The text says that such an issuer may not get the credit. We give none.
      - {id: scored, then: "max(0%, baseline_credit - issuer.issuer_deduction)"}
