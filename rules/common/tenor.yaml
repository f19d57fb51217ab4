# Time, and whether an instrument counts on the day of the evaluation.
subject: instrument

parameters:
  out_of_scale_multiple:
    title: Multiple of its issuer's equity beyond which an amount is flagged
    value: 20
    plausible: 10 to 100
    type: number
    unit: x
    basis: assumed
    cite: {source: edition, at: on financial leverage}
    note: Data feeds give whole currency units, and accounts are often in millions. No figure is changed.

facts:
  years_to_maturity: {type: number, unit: years, endless: perpetual, title: Time to maturity}
  issued: {type: boolean, title: Issued}
  outstanding: {type: boolean, title: Outstanding}
  counts_without_maturity: {type: boolean, title: Is outstanding if no maturity is given}
  converted: {type: boolean, title: Has converted to shares}
  in_reported_equity: {type: boolean, title: Stands in the reported equity}
  financial_amount: {type: money, title: Amount that counts as financial debt}
  converted_amount: {type: money, title: Amount that has become equity}
  instrument_findings: {type: text, title: Findings}
  ended_before_case: {type: boolean, title: Matured by the date of the case's figures}
  amount_to_equity: {type: number, unit: x, title: Amount over the issuer's equity}
  exit_date_passed: {type: boolean, title: A call or put date has passed}

decisions:
  years_to_maturity:
    formula: years(as_of, maturity)
  issued:
    formula: absent(issue_date) or issue_date <= as_of
  counts_without_maturity:
    formula: true
    basis: inferred
    cite: {source: edition, at: on financial leverage}
    note: Leverage counts all debt, so a line of the accounts such as "other debt" counts with no maturity.
  outstanding:
    formula: issued and if(given(maturity), as_of < maturity, counts_without_maturity)
  converted:
    formula: conversion = mandatory and given(maturity) and maturity <= as_of
  ended_before_case:
    formula: given(maturity) and maturity <= case_date
  exit_date_passed:
    formula: min(first_call, investor_put) < as_of

  in_reported_equity:
    formula: >-
      included_in_equity and not held_within_issuer
      and not ended_before_case and (absent(issue_date) or issue_date <= case_date)
    note: Judged at the date of the case's figures, so that common equity holds still as time is moved.
  financial_amount:
    formula: if(outstanding and not (operating_leverage or treated_as_equity or held_within_issuer), amount, 0)
  converted_amount:
    formula: if(converted and not (included_in_equity and ended_before_case), amount, 0)
  amount_to_equity:
    formula: if(given(amount) and given(issuer.equity) and issuer.equity > 0, amount / issuer.equity, not_applicable)

  instrument_findings:
    hit: collect
    basis: inferred
    cite: {source: edition, at: on financial leverage}
    rules:
      - {id: not_issued, when: {issued: false}, then: "Not yet issued, so it does not count."}
      - id: repaid
        when: {issued: true, outstanding: false, conversion: not mandatory}
        then: Has matured, so it does not count.
      - id: converted
        when: {converted: true}
        then: Has converted and counts as equity. Remove it if reported equity already holds the shares.
      - id: no_maturity
        when: {maturity: absent, amount: given, issued: true}
        then: No maturity is given, so it counts as outstanding on every date.
      - id: step_up_without_call
        when: {step_up_bps: over 0, first_call: never}
        then: The coupon steps up, but no call is given. A step-up usually comes with one, so check the terms.
      - id: exit_passed
        when: {exit_date_passed: true, outstanding: true}
        then: A call or put date has passed, so it is taken to be redeemable now. Give the next date if not.
      - id: out_of_scale
        when:
          amount: given
          issuer.equity: not [absent, at most 0]
          amount_to_equity: over out_of_scale_multiple
        then: The amount is far larger than the issuer's equity. Check that both are in the same unit.
        basis: assumed
