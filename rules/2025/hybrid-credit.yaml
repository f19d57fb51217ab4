# Equity credit for leverage: permanence, servicing and subordination, added together.
#
# Exhibit B.1 is a chart that our copy lacks. We work its tiers out from the text and from the
# worked examples of Exhibit B.3, and each rule's basis says how firmly.

# How long the capital will stay
subject: instrument

parameters:
  large_step_up:
    title: Step-up beyond which nothing lifts a call
    value: 100
    plausible: 0 to 200
    type: number
    unit: bps
    basis: assumed
    cite: {source: capital-2025, at: "Section B, permanence"}
    note: A step-up makes a call more likely, and the text names no size.

facts:
  years_to_repayment: {type: number, unit: years, endless: perpetual, title: Time until it must be repaid}
  years_to_call: {type: number, unit: years, endless: never, title: Time until a call can end it}
  stays_past_call: {type: boolean, title: Is expected to stay or be replaced at its call}
  credit_period: {type: number, unit: years, endless: perpetual, title: Years the capital is expected to stay}
  permanence_period: {type: number, unit: years, endless: perpetual, title: Years that count for permanence}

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
        cite: {source: capital-2025, at: "Section B, convertible securities"}
      - {id: to_maturity, when: {first_call: never, investor_put: never}, then: *to_repayment, basis: stated}
      - id: refinanced
        when: {issuer.refinancing_record: true}
        then: *to_repayment
        note: An issuer that replaces what it calls may get credit beyond the call, as ABC and 123 do.
      - id: first_exit
        then: &to_first_exit max(0, min(years_to_repayment, years_to_call))
        note: Credit runs only to the earliest redemption, so we count the time until a call or a put.

  # BCAR takes the credit period as it is. For permanence, two more things bear on a call.
  permanence_period:
    hit: first
    cite: {source: capital-2025, at: "Section B, permanence"}
    rules:
      - id: step_up
        when: {years_to_call: not never, stays_past_call: true, step_up_bps: over large_step_up}
        then: *to_first_exit
        basis: assumed
        note: We hold a large step-up to its call, whatever the issuer's record or plans.
      - id: expected_to_stay
        when: {years_to_call: not never, expected_to_stay: true}
        then: *to_repayment
        basis: inferred
        note: The text favours a binding promise to replace, and a private placement that is meant to be kept.
      - {id: same, then: credit_period, basis: stated}

---
# Permanence
subject: instrument

parameters:
  long_years: {value: 30, type: number, unit: years, title: Years beyond which a period is long,
    basis: stated, cite: {source: capital-2025, at: "Section B, instrument factors"}}
  medium_credit: {value: 20%, type: percent, title: Permanence for a medium period,
    basis: stated, cite: {source: capital-2025, at: "Exhibit B.3, examples ABC and 123"}}
  short_credit: {value: 10%, type: percent, title: Permanence for a short period,
    basis: stated, cite: {source: capital-2025, at: "Exhibit B.3, example ZZZ"}}
  medium_years:
    title: Years from which a period is medium
    value: 15
    plausible: 10 to 20
    type: number
    unit: years
    basis: assumed
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    note: No example falls between 3 and 20 years. We change tier where BCAR gives full credit.
  lifted_call_credit:
    title: Permanence if a period is long only because its call is lifted
    value: 20%
    plausible: 20% to 30%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    note: >-
      The text gives the top tier only to paper that cannot be called, and published leverage leans to less where
      a call is lifted.
  past_call_credit:
    title: Permanence once the period has ended
    value: 0%
    plausible: 0% to 10%
    type: percent
    basis: inferred
    cite: {source: capital-2025, at: "Section B, permanence"}
    note: >-
      Credit runs only to the earliest redemption, and Atlantic American's published leverage fits none after it.

decisions:
  # The examples fix this table only at 3, 20, 25 and 40 years. Rows that give the same credit differ in basis.
  permanence_credit:
    hit: first
    basis: assumed
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - id: long
        when: {permanence_period: over long_years, years_to_call: over long_years}
        then: 30%
        basis: stated
      - {id: call_lifted, when: {permanence_period: over long_years}, then: lifted_call_credit}
      - {id: none_left, when: {permanence_period: at most 0}, then: past_call_credit, basis: inferred}
      - id: very_short
        when: {permanence_period: at most 3}
        then: short_credit
        basis: inferred
        note: This is no longer than example ZZZ's time to its call.
      - {id: short, when: {permanence_period: under medium_years}, then: short_credit}
      - {id: nearly_medium, when: {permanence_period: under 20}, then: medium_credit}
      - id: medium
        when: {permanence_period: at most 25}
        then: medium_credit
        basis: stated
        note: Examples ABC and 123 stand at the two ends of this stretch.
      - {id: nearly_long, then: medium_credit, basis: inferred}

---
# Servicing
subject: instrument

parameters:
  mandatory_deferral_credit: {value: 10%, type: percent, title: Servicing if deferral is mandatory,
    basis: stated, cite: {source: capital-2025, at: Exhibits B.1 and B.3}}
  optional_deferral_credit: {value: 5%, type: percent, title: Servicing if deferral is optional or in kind,
    basis: stated, cite: {source: capital-2025, at: Exhibits B.1 and B.3}}
  non_cumulative_credit:
    title: Points added to servicing if skipped coupons are cancelled
    value: 10%
    plausible: 5% to 20%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: "Section B, servicing"}
    note: The text ranks cancelled coupons higher, and gives no figure.
  no_deferral_credit:
    title: Servicing if coupons cannot be deferred
    value: 0%
    plausible: 0% to 5%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    note: No example scores such a hybrid. It can earn no more than one that may defer.

decisions:
  servicing_credit:
    basis: stated
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - id: no_payments
        when: {deferral: no_scheduled_payments}
        then: 30%
        basis: inferred
        note: The text gives this as the most that such an instrument could earn. No example scores one.
      - id: mandatory_non_cumulative
        when: {deferral: mandatory, cumulative: false}
        then: mandatory_deferral_credit + non_cumulative_credit
        basis: assumed
      - id: optional_non_cumulative
        when: {deferral: [optional, payment_in_kind], cumulative: false}
        then: optional_deferral_credit + non_cumulative_credit
        basis: assumed
      - {id: mandatory, when: {deferral: mandatory, cumulative: true}, then: mandatory_deferral_credit}
      - {id: optional, when: {deferral: optional, cumulative: true}, then: optional_deferral_credit}
      - {id: in_kind, when: {deferral: payment_in_kind, cumulative: true}, then: optional_deferral_credit}
      - {id: none, when: {deferral: none}, then: no_deferral_credit, basis: assumed, note: Its other two scores stand.}

---
# Structure and subordination
subject: instrument

parameters:
  trust_preferred_credit:
    title: Subordination of a trust preferred security
    value: 30%
    plausible: 25% to 30%
    type: percent
    basis: inferred
    cite: {source: capital-2025, at: "Section B, trust preferred securities"}
    note: It ranks after all debt, though before preferred shares. No example scores one.
  loss_absorbing_credit:
    title: Subordination of subordinated debt that absorbs losses
    value: 30%
    plausible: 25% to 30%
    type: percent
    basis: inferred
    cite: {source: capital-2025, at: "Section B, structure and subordination"}
    note: The prose takes write-down or conversion as a mark of a deep ranking, or of the deepest.

facts:
  absorbs_losses: {type: boolean, title: Is written down or converts on a trigger}

decisions:
  absorbs_losses:
    formula: write_down or conversion = on_trigger

  subordination_credit:
    basis: stated
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - id: deepest
        when: {ranking: [junior_subordinated, preferred]}
        then: 30%
        basis: inferred
        note: The text gives this to the most subordinate claim, whatever its name. We take these two to be so.
      - id: trust_preferred
        when: [{ranking: trust_preferred}, {ranking: subordinated, issued_through_trust: true}]
        then: trust_preferred_credit
        basis: inferred
        note: A trust that holds its parent's subordinated debt is what the text calls a trust preferred.
      - id: loss_absorbing
        when: {ranking: subordinated, issued_through_trust: false, absorbs_losses: true}
        then: loss_absorbing_credit
        basis: inferred
      - id: subordinated
        when: {ranking: subordinated, issued_through_trust: false, absorbs_losses: false}
        then: 25%
      - {id: senior, when: {ranking: senior}, then: 0%, cite: {source: capital-2025, at: "Section B, instrument factors"}}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable, basis: inferred}

---
# The credit: the sum of the three, and the exceptions to it
subject: instrument

parameters:
  shortest_years:
    title: Fewest years to repayment that earn any credit
    value: 5
    plausible: 3 to 10
    type: number
    unit: years
    basis: assumed
    cite: {source: capital-2025, at: "Section B, permanence"}
    note: The text gives short terms little or no credit. We draw the line where BCAR does.
  distress_share:
    title: Share of its score that a hybrid keeps if the issuer is in distress
    value: 0%
    plausible: 0% to 100%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: "Section B, market access"}
    note: The text says only that such an issuer may not get the credit.
  conversion_years:
    title: Years within which a conversion is near
    value: 2
    plausible: 1 to 3
    type: number
    unit: years
    basis: assumed
    cite: {source: capital-2025, at: "Section B, convertible securities"}
    note: The text has the credit rise as conversion nears, and names no time. We take that of the 2005 text.
  near_conversion_credit:
    title: Credit for a mandatory convertible that is near conversion
    value: 90%
    plausible: 75% to 100%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: "Section B, convertible securities"}
    note: It is about to become equity. The text gives no figure, so we give the most that three scores can.

facts:
  baseline_credit: {type: percent, title: Credit before issuer factors}
  pays_like_shares: {type: boolean, title: Payments are no more binding than dividends}
  treated_as_equity: {type: boolean, title: Treated as equity}
  converts_soon: {type: boolean, title: Must soon convert at a fixed ratio}

decisions:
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

  converts_soon:
    hit: first
    cite: &convertibles {source: capital-2025, at: "Section B, convertible securities"}
    rules:
      - id: near
        when:
          conversion: mandatory
          fixed_conversion_ratio: true
          investor_put: never
          years_to_maturity: at most conversion_years
        then: true
        basis: assumed
      - {id: other, then: false, basis: stated}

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
      - {id: too_short, when: {years_to_repayment: under shortest_years}, then: 0%, basis: assumed}
      - id: distress
        when: {issuer.in_distress: true}
        then: distress_share * max(0%, baseline_credit - issuer.issuer_deduction)
        basis: assumed
        cite: {source: capital-2025, at: "Section B, market access"}
      - id: converts_soon
        when: {converts_soon: true}
        then: near_conversion_credit
        basis: assumed
        cite: *convertibles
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
