# Adjustments to reported capital. One that the case does not mention is not applicable.
# The arithmetic that the 2014 edition shares is in ../common/holding-arithmetic.yaml.
subject: entity

parameters:
  economic_value_base_share: {value: 50%, type: percent,
    title: Share of net economic value that counts in the base case,
    basis: stated, cite: {source: capital-2025, at: "Section C, net economic value"}}

facts:
  premium_margin: {type: money, title: Unearned premiums left after losses}
  costs_recoverable: {type: boolean, title: That margin covers the prepaid costs}
  uncounted_economic_value: {type: money, title: Economic value not counted elsewhere}
  adjusted_equity: {type: money, title: Equity after adjustments}

decisions:
  downstreamed_adjustment:
    formula: new_downstreamed_capital
    basis: stated
    cite: {source: capital-2025, at: Exhibit C.3}
    note: Cash from a parent is equity at the insurer, in full, however the parent raised it.

  premium_margin:
    formula: unearned_premiums * (100% - discounted_loss_ratio)
  costs_recoverable:
    formula: premium_margin >= prepaid_acquisition_costs
  unearned_premium_adjustment:
    hit: first
    basis: stated
    cite: &premiums {source: capital-2025, at: "Section C, unearned premium equity"}
    rules:
      - id: as_given
        when: {prepaid_acquisition_costs: absent, unearned_premium_equity: given}
        then: unearned_premium_equity * after_tax
      - {id: not_mentioned, when: {prepaid_acquisition_costs: absent}, then: not_applicable}
      - {id: loss_making, when: {discounted_loss_ratio: over 100%}, then: 0}
      - {id: full, when: {costs_recoverable: true}, then: prepaid_acquisition_costs * after_tax}
      - id: pro_rata
        when: {costs_recoverable: false}
        then: premium_margin * after_tax
        basis: inferred
        note: We read the pro-rata share as the part of the costs that the premiums can still repay.
  premium_risk_adjustment:
    hit: first
    basis: inferred
    cite: *premiums
    note: The charge comes off unearned premium equity, so we stop it at what there is of that.
    rules:
      - {id: not_mentioned, when: {prepaid_acquisition_costs: absent}, then: not_applicable, basis: stated}
      - {id: no_equity, when: {unearned_premium_adjustment: at most 0}, then: 0}
      - id: charged
        then: -min(unearned_premiums * premium_risk_charge * after_tax, unearned_premium_adjustment)

  loss_reserve_adjustment:
    formula: loss_reserve_equity
    basis: stated
    cite: {source: capital-2025, at: "Section C, loss reserve equity"}

  equalisation_adjustment:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section C, equalization reserves"}
    rules:
      - {id: not_mentioned, when: {equalisation_reserves: absent}, then: not_applicable}
      - id: redundant
        when: {equalisation_reserves_redundant: true}
        then: equalisation_reserves * after_tax
        basis: inferred
        note: The text lets credit be considered and gives no share. We count them in full.
      - {id: needed, when: {equalisation_reserves_redundant: false}, then: 0}

  participating_adjustment:
    hit: first
    basis: inferred
    cite: {source: capital-2025, at: "Section C, funds with discretionary participation"}
    note: The text allows this and leaves the share and any limit to the analyst.
    rules:
      - {id: not_mentioned, when: {participating_surplus: absent}, then: not_applicable, basis: stated}
      - id: limited
        when: {participating_surplus_limit: given}
        then: >-
          min(participating_surplus * participating_surplus_share,
          max(participating_surplus_limit, participating_required_capital))
        note: The limit does not go below the capital that those funds require.
      - {id: eligible_share, then: participating_surplus * participating_surplus_share}

  uncounted_economic_value:
    formula: max(0, net_economic_value - economic_value_already_counted)
  economic_value_adjustment:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section C, net economic value"}
    rules:
      - {id: not_mentioned, when: {net_economic_value: absent}, then: not_applicable}
      - {id: unproven, when: {economic_value_qualifies: false}, then: 0}
      - id: judged
        when: {economic_value_share: given}
        then: economic_value_share * uncounted_economic_value
        basis: inferred
        note: The text lets the share move either way from its base case. The case says how far.
      - {id: base_case, then: economic_value_base_share * uncounted_economic_value}

  operating_loss_adjustment:
    formula: recurring_loss
    basis: stated
    cite: {source: capital-2025, at: "Section C, future operating losses"}
  intangibles_adjustment:
    formula: if(intangibles > 0, -intangibles, not_applicable)
    basis: stated
    cite: {source: capital-2025, at: "Section C, goodwill and other intangibles"}
  own_debt_adjustment:
    cite: {source: capital-2025, at: "Section C, fair value of own debt"}
    rules:
      - {id: not_mentioned, when: {own_debt_gains: absent}, then: not_applicable, basis: stated}
      - id: reversed
        when: {own_debt_gains: given}
        then: -max(0, own_debt_gains)
        basis: inferred
        note: The text says that such gains may come off. We take them off in full.
  other_adjustments:
    formula: >-
      if(other_equity_adjustments != 0 or given(life_acquisition_adjustment),
      other_equity_adjustments + otherwise(life_acquisition_adjustment, 0), not_applicable)

  adjusted_equity:
    formula: >-
      common_equity + otherwise(minority_adjustment, 0) + otherwise(downstreamed_adjustment, 0)
      + otherwise(unearned_premium_adjustment, 0) + otherwise(premium_risk_adjustment, 0)
      + otherwise(loss_reserve_adjustment, 0) + otherwise(market_value_adjustment, 0)
      + otherwise(equalisation_adjustment, 0) + otherwise(participating_adjustment, 0)
      + otherwise(economic_value_adjustment, 0) + otherwise(intangibles_adjustment, 0)
      + otherwise(operating_loss_adjustment, 0) + otherwise(own_debt_adjustment, 0)
      + otherwise(other_adjustments, 0)
