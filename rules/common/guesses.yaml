# The defaults that are only guesses, and what else each could be. No criteria stand here.
#
# A default is listed if a case often leaves it out although the truth is otherwise. An analyst's
# judgments, and terms so rare that silence means "none", are not.
subject: instrument

guesses:
  first_call:
    only_if: ranking != senior
    could_be: if(given(issue_date), max(issue_date, as_of), as_of)
    note: Most hybrids can be called. We try the worst case, a call that is open at once.
  step_up_bps:
    only_if: ranking != senior and first_call != never
    could_be: [100, 250]
    note: A call often comes with a step-up. We try a usual one and a large one.
  cumulative:
    only_if: ranking in [preferred, junior_subordinated] and deferral != none
    could_be: [true, false]
    note: The deepest hybrids come both ways.
  fixed_conversion_ratio:
    only_if: conversion = mandatory
    could_be: [true, false]
    note: Many mandatory convertibles deliver a number of shares that moves with the price.
  included_in_equity:
    only_if: ranking in [preferred, surplus_note] or (ranking != senior and maturity = perpetual)
    could_be: [true, false]
    note: Accounting standards differ on these, and on perpetual debt.

---
subject: entity

guesses:
  refinancing_record:
    could_be: [true, false]
  meets_group_expectations:
    only_if: given(supported_by)
    could_be: [true, false]
  intangibles:
    only_if: equity > 0
    up_to: equity
  # Nearly every short case leaves these three out, so they would close nearly every table.
  aoci: &gains
    only_if: equity > 0
    up_to: 20% * equity
    on_request: true
    note: We try a gain, which comes out of capital. A loss works the other way.
  unrealized_gains: *gains
  minority_interest:
    only_if: equity > 0
    up_to: 5% * equity
    on_request: true
  separate_account_liabilities:
    only_if: given(total_liabilities)
    up_to: total_liabilities
  preferred_dividends:
    only_if: has_preferred_shares
    up_to: 15% * sum(amount over group_instruments where pays_preferred_dividends)
    note: Few preferred shares pay more than this.
