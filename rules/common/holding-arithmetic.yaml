# Arithmetic that the 2014 and 2025 editions share.
subject: instrument

decisions:
  bcar_amount:
    formula: financial_amount * bcar_credit

---
subject: entity

facts:
  debt_funds_subsidiaries: {type: boolean, title: Investments in subsidiaries exceed its own equity}
  after_tax: {type: percent, title: Share left after tax}
  loss_reserve_equity: {type: money, title: Equity in the loss reserves}
  recurring_loss: {type: money, title: Operating loss that may recur}
  minority_may_count_twice: {type: boolean, title: Other adjustments could include the minority interest}

decisions:
  operating_debt:
    formula: sum(amount over group_instruments where operating_leverage and outstanding)
  excess_operating_debt:
    formula: if(operating_debt > 0, operating_debt - min(operating_debt, operating_debt_limit), 0)

  has_capital_model:
    formula: true
  after_tax:
    formula: 100% - tax_rate

  double_leverage:
    formula: >-
      if(given(investments_in_subsidiaries) and own_adjusted_equity > 0,
      investments_in_subsidiaries / own_adjusted_equity, not_applicable)
    basis: stated
    cite: {source: edition, at: on double leverage}
  debt_funds_subsidiaries:
    formula: given(investments_in_subsidiaries) and investments_in_subsidiaries > max(0, own_adjusted_equity)
    note: Double leverage is over 100%, or has no value because there is no equity.

  # Adjustments to reported capital on which both editions agree.
  minority_adjustment:
    cite: {source: edition, at: on consolidated BCAR}
    rules:
      - {id: none, when: {minority_interest: 0}, then: not_applicable, basis: stated}
      - id: counted
        when: {minority_interest: not 0}
        then: minority_interest
        basis: inferred
        note: The text does not list it. Required capital covers the whole of a subsidiary, so all its equity counts.
  minority_may_count_twice:
    formula: minority_interest > 0 and other_equity_adjustments >= minority_interest
  loss_reserve_equity:
    formula: >-
      if(given(carried_reserves) or given(economic_reserves),
      (carried_reserves - economic_reserves) * after_tax - reinsurance_reserve_gain, not_applicable)
    note: A gain that reinsurance has already put into equity comes off, or the discount would count twice.
  market_value_adjustment:
    cite: {source: edition, at: on adjustments to reported capital}
    rules:
      - {id: not_mentioned, when: {unrecognised_investment_gains: absent}, then: not_applicable, basis: stated}
      - id: marked
        when: {unrecognised_investment_gains: given}
        then: unrecognised_investment_gains * after_tax
        basis: inferred
        note: The text allows for market value and gives no method. We take the whole difference, after tax.
  recurring_loss:
    formula: min(0, net_operating_result + nonrecurring_losses)
    note: Only a loss of the whole company counts, so one line's gain offsets another's loss.
