# Available capital by the components of Exhibit 2. The text names them and gives few methods, so
# most are amounts that the analyst supplies.
subject: instrument

decisions:
  bcar_credit:
    hit: first
    basis: assumed
    cite: {source: holding-2014, at: Exhibit 2}
    rules:
      - {id: operating, when: {operating_leverage: true}, then: 0%, note: It earns no credit for leverage.}
      - id: surplus_note
        when: {ranking: surplus_note, outstanding: true}
        then: surplus_note_credit
        note: The text does not speak of surplus notes. We count them by their own criteria, which have no date.
      - id: as_leverage
        then: equity_credit
        note: The text gives no share for hybrids in BCAR. We use their credit for leverage.
  outside_limit:
    formula: ranking = surplus_note
    note: At the insurer. In a holding company's figure the notes come within the cap.

---
subject: entity

facts:
  lists_facilities: {type: boolean, title: The case lists facilities for it}

decisions:
  downstreamed_adjustment:
    formula: new_downstreamed_capital
    basis: inferred
    cite: {source: holding-2014, at: Double leverage}
    note: What a parent contributes is equity at the insurer, however the parent raised it.
  unearned_premium_adjustment:
    formula: >-
      if(given(unearned_premium_equity) or given(prepaid_acquisition_costs),
      unearned_premium_equity * after_tax, not_applicable)
    basis: inferred
    cite: &adequacy {source: holding-2014, at: Capital adequacy}
    note: The text names a tax effect only for catastrophe reserves. We apply it here too.
  loss_reserve_adjustment:
    formula: loss_reserve_equity
    basis: inferred
    cite: *adequacy
    note: &later_method The text names this adjustment and gives no method. We use that of the 2025 criteria.
  operating_loss_adjustment:
    formula: recurring_loss
    basis: inferred
    cite: {source: holding-2014, at: Exhibit 2}
    note: *later_method
  equalisation_adjustment:
    formula: equalisation_reserves * after_tax
    basis: stated
    cite: *adequacy
  economic_value_adjustment:
    formula: >-
      if(given(value_in_force_credit) or given(net_economic_value), value_in_force_credit, not_applicable)
    basis: inferred
    cite: &components {source: holding-2014, at: Exhibit 2}
    note: &listed The exhibit lists this with no sign or share. We take the whole amount that the case gives.
  intangibles_adjustment:
    formula: if(intangibles > 0, -intangibles, not_applicable)
    basis: inferred
    cite: *components
    note: *listed
  future_claims_adjustment:
    formula: >-
      if(given(debt_service_requirement) or given(catastrophe_losses) or given(future_dividends),
      -otherwise(debt_service_requirement, 0) - otherwise(catastrophe_losses, 0)
      - otherwise(future_dividends, 0), not_applicable)
    basis: inferred
    cite: *components
    note: *listed
  other_adjustments:
    formula: >-
      if(other_equity_adjustments != 0 or given(reinsurance_adjustment) or given(life_acquisition_adjustment),
      other_equity_adjustments + otherwise(reinsurance_adjustment, 0)
      + otherwise(life_acquisition_adjustment, 0), not_applicable)
    basis: inferred
    cite: *components
    note: *listed
  uncapped_capital:
    formula: if(note_capital > limited_note_capital, note_capital - limited_note_capital, not_applicable)
  hybrid_capital:
    hit: first
    basis: assumed
    cite: *components
    rules:
      - id: with_notes
        when: {limited_note_capital: over 0}
        then: min(hybrid_credit + limited_note_capital, hybrid_cap)
        note: The text gives no limit in BCAR. We hold a holding company's hybrids and notes to the cap on leverage.
      - id: credited
        when: {hybrid_credit: not 0}
        then: hybrid_credit
        note: The text gives no share or limit for hybrids in BCAR. We use their capped credit for leverage.
      - {id: none, then: not_applicable, basis: inferred}
  contingent_credit:
    formula: if(contingent_capital > 0, contingent_capital, not_applicable)
    basis: inferred
    cite: *components
    note: The text gives no tests and no limit, so only the amount that the case says qualifies is counted.

  available_capital:
    formula: >-
      common_equity + otherwise(minority_adjustment, 0)
      + otherwise(downstreamed_adjustment, 0) + otherwise(unearned_premium_adjustment, 0)
      + otherwise(market_value_adjustment, 0) + otherwise(loss_reserve_adjustment, 0)
      + otherwise(equalisation_adjustment, 0) + otherwise(economic_value_adjustment, 0)
      + otherwise(intangibles_adjustment, 0) + otherwise(operating_loss_adjustment, 0)
      + otherwise(future_claims_adjustment, 0) + otherwise(other_adjustments, 0)
      + otherwise(uncapped_capital, 0) + otherwise(hybrid_capital, 0) + otherwise(contingent_credit, 0)
    basis: inferred
    cite: *components
    note: The exhibit lists the components. We add them up.
  bcar:
    formula: available_capital / net_required_capital
    measure: available capital over required capital
    basis: stated
    cite: *adequacy

  lists_facilities:
    formula: count(group_facilities) + count(parent_facilities) > 0
  capital_findings:
    hit: collect
    basis: inferred
    cite: *components
    rules:
      - {id: none_available, when: {available_capital: at most 0}, then: Available capital is zero or less.}
      - id: facilities_left_out
        when: {lists_facilities: true, contingent_capital: 0}
        then: These criteria have no tests for facilities. Give the part that qualifies as contingent_capital.
      - id: relies_on_notes
        when: {relies_on_notes: true}
        then: Surplus notes are a large part of available capital, which may weaken its quality.
        basis: assumed
        cite: {source: surplus-notes, at: "Section B, quality of capital"}
        note: The text names no share, so the one at which this is flagged is ours.
      - id: minority_twice
        when: {minority_may_count_twice: true}
        then: Minority interest is counted. Check that other_equity_adjustments does not include it too.
