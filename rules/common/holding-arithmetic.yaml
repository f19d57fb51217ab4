# Arithmetic that the 2014 and 2025 editions share.
subject: entity

facts:
  operating_debt_below: {type: money, title: Operating debt of the companies below}
  debt_funds_subsidiaries: {type: boolean, title: Investments in subsidiaries exceed its own equity}
  after_tax: {type: percent, title: Share left after tax}
  loss_reserve_equity: {type: money, title: Equity in the loss reserves}
  recurring_loss: {type: money, title: Operating loss that may recur}

decisions:
  operating_debt:
    formula: sum(amount over instruments where operating_leverage and outstanding) + operating_debt_below
  operating_debt_below:
    formula: >-
      sum(sum(amount over instruments where operating_leverage and outstanding and holder = third_party)
      + operating_debt_below over subsidiaries)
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
  loss_reserve_equity:
    formula: >-
      if(given(carried_reserves) or given(economic_reserves),
      (carried_reserves - economic_reserves) * after_tax - reinsurance_reserve_gain, not_applicable)
    note: A gain that reinsurance has already put into equity comes off, or the discount would count twice.
  market_value_adjustment:
    formula: unrecognised_investment_gains * after_tax
    basis: stated
    cite: {source: edition, at: on adjustments to reported capital}
  intangibles_adjustment:
    formula: if(intangibles > 0, -intangibles, not_applicable)
    basis: stated
    cite: {source: edition, at: on goodwill and other intangibles}
  recurring_loss:
    formula: min(0, net_operating_result + nonrecurring_losses)
    note: Only a loss of the whole company counts, so one line's gain offsets another's loss.
