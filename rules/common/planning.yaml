# What run-off, headroom, what-if, levers, sensitivity and the audit watch. No criteria stand here.

exposures:
  equity_credit:
    title: Equity credit
    subject: instrument
    share: equity_credit
    amount: financial_amount * equity_credit
  bcar_credit:
    title: BCAR credit
    subject: instrument
    share: bcar_credit
    amount: financial_amount * bcar_credit

transactions:
  instrument:
    size: amount
    reaches: [issuer, parent]
    new:
      issue_date: as_of
      first_call: max(first_call, as_of)
      investor_put: max(investor_put, as_of)
      included_in_equity: false   # new money: the reported equity never held it
    booked:
      issuer.equity: if(in_reported_equity, amount, 0)
    note: >-
      Issues and redemptions go through cash. Common equity, interest, dividends and required
      capital stay as they are.

levers:
  instrument:
    raises: equity_credit
    shows: [rating, issuer.hybrid_credit]
    fixed: [amount, issue_date, included_in_equity, activity, matched_funding]
    only_if: >-   # Only an insurer issues surplus notes, and a conversion needs a date.
      not (ranking = surplus_note and issuer.type = holding_company)
      and not (conversion = mandatory and maturity = perpetual)

---
subject: entity

figures:
  hybrid_credit: {order: 10, shown_if: given(equity), chart: true}
  cap_binds: {order: 15, shown_if: given(equity)}
  adjusted_leverage: {order: 20, shown_if: given(equity), chart: true, headline: true}
  leverage_category: {order: 30, shown_if: given(equity), over_time: true, headline: true}
  leverage_assessment: {order: 31, shown_if: given(equity), over_time: true, headline: true}
  unadjusted_leverage: {order: 40, shown_if: given(equity)}
  total_capital: {order: 50, shown_if: given(equity)}
  interest_coverage: {order: 60, shown_if: given(pretax_operating_income), headline: true}
  available_capital: {order: 70, shown_if: given(equity), chart: true}
  bcar:
    order: 80
    shown_if: given(net_required_capital)
    headline: true
    holds: available_capital >= net_required_capital
  icr: {order: 90, shown_if: rating_given, headline: true}

limits:
  leverage_cap:
    title: Cap on equity credit
    order: 10
    shown_if: given(equity)
    holds: not cap_binds
  leverage_class:
    title: Leverage class
    order: 30
    shown_if: given(equity)
    keeps: [leverage_category, leverage_assessment]

---
subject: instrument

figures:
  equity_credit: {order: 110, over_time: true}
  bcar_credit: {order: 120, over_time: true}
  rating: {order: 130, shown_if: issuer.rating_given}
