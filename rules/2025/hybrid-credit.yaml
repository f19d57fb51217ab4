# Equity credit for leverage: permanence, servicing and subordination, each worth up to 30%.
#
# Exhibit B.1 is a picture that we do not have. Its tiers are rebuilt from the prose and from the
# worked examples of Exhibit B.3, and each rule's basis says how firmly.
subject: instrument

facts:
  years_to_repayment: {type: number, unit: years, endless: perpetual, title: Time until it must be repaid}
  years_to_call: {type: number, unit: years, endless: never, title: Time until a call can end it}
  stays_past_call: {type: boolean, title: Is expected to stay or be replaced at its call}
  credit_period: {type: number, unit: years, endless: perpetual, title: Years the capital is expected to stay}
  bcar_period: {type: number, unit: years, endless: perpetual, title: Credit period in BCAR}
  absorbs_losses: {type: boolean, title: Is written down or converts on a trigger}
  baseline_credit: {type: percent, title: Credit before issuer factors}
  pays_like_shares: {type: boolean, title: Payments are no more binding than dividends}
  treated_as_equity: {type: boolean, title: Treated as equity}
  conversion_horizon: {type: number, unit: years, title: Time within which a conversion is near}
  converts_soon: {type: boolean, title: Must soon convert at a fixed ratio}

decisions:
  years_to_repayment:
    formula: >-
      min(years(as_of, investor_put),
      if(conversion = mandatory and fixed_conversion_ratio, perpetual, years_to_maturity))
    note: A mandatory convertible at a fixed ratio never has to be repaid.
  years_to_call:
    formula: if(conversion = mandatory and fixed_conversion_ratio, never, years(as_of, first_call))
  stays_past_call:
    formula: issuer.refinancing_record or expected_to_stay

  credit_period:
    hit: first
    basis: inferred
    cite: {source: capital-2025, at: "Section B, permanence"}
    rules:
      - id: converts
        when: {conversion: mandatory, fixed_conversion_ratio: true}
        then: &to_repayment max(0, years_to_repayment)
        cite: &convertibles {source: capital-2025, at: "Section B, convertible securities"}
      - {id: to_maturity, when: {first_call: never, investor_put: never}, then: *to_repayment, basis: stated}
      - id: step_up
        when: {first_call: not never, stays_past_call: true, step_up_bps: over 100}
        then: &to_first_exit max(0, min(years_to_repayment, years_to_call))
        basis: assumed
        note: >-
          A step-up makes a call more likely, and the text names no size. We hold a large one to its call
          whatever the issuer's record or plans. The bound is ours, and 0 to 200 basis points is plausible.
      - id: refinanced
        when: {issuer.refinancing_record: true}
        then: *to_repayment
        note: An issuer that replaces what it calls may get credit beyond the call, as ABC and 123 do.
      - id: expected_to_stay
        when: {expected_to_stay: true}
        then: *to_repayment
        note: The text favours a binding promise to replace, and a private placement that is meant to be kept.
      - id: first_exit
        then: *to_first_exit
        note: Credit runs only to the earliest redemption, so we score the time until a call or a put.

  # The examples fix this table only at 3, 20, 25 and 40 years.
  permanence_credit:
    hit: first
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - {id: long, when: {credit_period: over 30, years_to_call: over 30}, then: 30%, basis: stated}
      - id: call_lifted
        when: {credit_period: over 30}
        then: 20%
        basis: assumed
        note: >-
          The text gives 30% only to paper that cannot be called, and published leverage leans to less
          where a call is lifted. The figure is ours, and 20% to 30% is plausible.
      - id: medium
        when: {credit_period: at least 20}
        then: &medium 20%
        basis: inferred
        note: The worked examples give 20% at both 20 and 25 years.
      - id: nearly_medium
        when: {credit_period: at least 15}
        then: *medium
        basis: assumed
        note: &between >-
          No example falls between 3 and 20 years. We change tier at 15, as BCAR does; 10 to 20 is plausible.
      - {id: short, when: {credit_period: over 3}, then: &short 10%, basis: assumed, note: *between}
      - id: very_short
        when: {credit_period: over 0}
        then: *short
        basis: inferred
        note: Example ZZZ, callable in three years, gets 10%.
      - id: none_left
        when: {credit_period: at most 0}
        then: 0%
        basis: inferred
        note: >-
          Credit runs only to the earliest redemption, and Atlantic American's published leverage fits none
          after it. 0% to 10% is plausible.

  servicing_credit:
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - id: no_payments
        when: {deferral: no_scheduled_payments}
        then: 30%
        basis: inferred
        note: The text gives this as the most that such an instrument could earn. No example scores one.
      - id: mandatory_non_cumulative
        when: {deferral: mandatory, cumulative: false}
        then: 20%
        basis: assumed
        note: &cancelled >-
          The text ranks cancelled coupons higher and gives no figure. We add 10 points, and 5 to 20 is plausible.
      - id: optional_non_cumulative
        when: {deferral: [optional, payment_in_kind], cumulative: false}
        then: 15%
        basis: assumed
        note: *cancelled
      - {id: mandatory, when: {deferral: mandatory, cumulative: true}, then: 10%, basis: stated}
      - {id: optional, when: {deferral: optional, cumulative: true}, then: 5%, basis: stated}
      - {id: in_kind, when: {deferral: payment_in_kind, cumulative: true}, then: 5%, basis: stated}
      - id: none
        when: {deferral: none}
        then: 0%
        basis: assumed
        note: No example scores a hybrid that cannot defer. We give nothing here, and let its other scores stand.

  absorbs_losses:
    formula: write_down or conversion = on_trigger
  subordination_credit:
    basis: stated
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - id: deepest
        when: {ranking: [junior_subordinated, preferred]}
        then: &deepest 30%
        basis: inferred
        note: The text gives this to the most subordinate claim, whatever its name. We take these two to be so.
      - id: trust_preferred
        when: {ranking: trust_preferred}
        then: *deepest
        basis: inferred
        note: It ranks after all debt, though before preferred shares. No example scores one.
      - id: loss_absorbing
        when: {ranking: subordinated, absorbs_losses: true}
        then: *deepest
        basis: inferred
        note: The prose takes write-down or conversion as a mark of the deepest ranking.
      - {id: subordinated, when: {ranking: subordinated, absorbs_losses: false}, then: 25%}
      - {id: senior, when: {ranking: senior}, then: 0%, cite: {source: capital-2025, at: "Section B, instrument factors"}}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable, basis: inferred}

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
      - id: falls_short
        when: {maturity: perpetual}
        then: false
        basis: inferred
        note: The text gives examples of perpetual paper that qualifies. We take their terms as conditions.
      - {id: hybrid, then: false}

  conversion_horizon:
    formula: 2
    basis: assumed
    cite: *convertibles
    note: The text has the credit rise as conversion nears, and names no time. We take that of the 2005 text.
  converts_soon:
    formula: >-
      conversion = mandatory and fixed_conversion_ratio and investor_put = never
      and years_to_maturity <= conversion_horizon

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
        basis: inferred
        cite: {source: surplus-notes, at: "Section B, financial leverage"}
        note: The text allows the insurer as much as in BCAR. In a holding company's leverage it earns nothing.
      - id: equity
        when: {treated_as_equity: true}
        then: 100%
        cite: {source: capital-2025, at: "Exhibit B.3, example 789"}
        note: It stands outside the cap.
      - id: too_short
        when: {years_to_repayment: under 5}
        then: 0%
        basis: assumed
        note: The text gives short terms little or no credit. We draw the line where BCAR does; 3 to 10 is plausible.
      - id: distress
        when: {issuer.in_distress: true}
        then: 0%
        basis: assumed
        cite: {source: capital-2025, at: "Section B, market access"}
        note: The text says that such an issuer may not get the credit. We give none.
      - id: converts_soon
        when: {converts_soon: true}
        then: 90%
        basis: assumed
        cite: *convertibles
        note: It is about to become equity. The text gives no figure, so we give the most that three scores can.
      - {id: scored, then: "max(0%, baseline_credit - issuer.issuer_deduction)"}

  credit_findings:
    hit: collect
    basis: inferred
    rules:
      - id: step_up
        when: {step_up_bps: over 0, ranking: not surplus_note, outstanding: true}
        then: The coupon steps up, which makes a call more likely. AM Best may give less credit for that.
        cite: {source: capital-2025, at: "Section B, permanence; structure and subordination"}
        note: A surplus note has a finding of its own for this.
      - id: not_equity_in_accounts
        when: {included_in_equity: false, outstanding: true, treated_as_equity: true}
        then: It is treated as equity here, but AM Best also expects the audited accounts to show it as equity.
        cite: {source: capital-2025, at: "Section B, instrument factors"}
        note: Example 789 is called debt and is treated as equity, so we flag this and keep the treatment.
      - id: bcar_in_distress
        when: {issuer.in_distress: true, bcar_credit: over 0%}
        then: Its issuer is in distress, so AM Best may give less than this credit in BCAR.
        cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}
        note: The text lets the issuer's state move the credit, by no stated amount. We leave it as it is.
      - id: senior_convertible
        when: {ranking: senior, conversion: mandatory, outstanding: true}
        then: It must convert to shares, but as senior debt it earns no credit until then. AM Best may give some.
        cite: *convertibles
        note: The text denies credit to all senior debt, and also finds mandatory convertibles like equity.

  # BCAR takes the same period, without the two readings that are made for permanence alone.
  bcar_period:
    hit: first
    basis: inferred
    cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}
    rules:
      - id: refinanced
        when: {first_call: not never, issuer.refinancing_record: true, step_up_bps: over 0}
        then: *to_repayment
        note: The text shortens the period for a step-up only where the issuer has no record.
      - id: no_record
        when: {first_call: not never, issuer.refinancing_record: false, expected_to_stay: true}
        then: *to_first_exit
        note: The text asks for a record as well as the intent.
      - {id: same, then: credit_period, basis: stated}
