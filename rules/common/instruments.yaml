# The terms of an instrument, as its prospectus gives them.
subject: instrument

facts:
  issuer:
    type: link
    to: entity
    reverse: instruments
    when_absent: defaults
    core: true
    title: Issuer
    description: The company that issued it. Without one, the issuer is taken to have only defaults.
  amount: {type: money, core: true, title: Amount outstanding}
  ranking:
    type: choice
    choices: [senior, subordinated, junior_subordinated, trust_preferred, preferred, surplus_note]
    core: true
    title: Ranking
    description: Where it stands in a winding-up, whatever it is called.
  issue_date:
    type: date
    core: true
    title: Issue date
    description: Without it, the instrument is taken to be issued already. It is asked for only where the original term matters.
  maturity:
    type: date
    endless: perpetual
    core: true
    title: Maturity
    description: For a mandatory convertible, the day it converts.
  first_call: {type: date, endless: never, default: never, core: true, title: First call date}
  investor_put: {type: date, endless: never, default: never, title: First investor put date}
  step_up_bps: {type: number, unit: bps, default: 0, title: Coupon step-up}
  deferral:
    type: choice
    choices: [none, optional, mandatory, payment_in_kind, no_scheduled_payments]
    core: true
    title: Coupon deferral
    description: Whether payments can be put off without a default.
  cumulative: {type: boolean, default: true, core: true, title: Deferred payments accumulate}
  max_deferral_years: {type: number, unit: years, endless: unlimited, core: true, title: Longest deferral}
  conversion:
    type: choice
    choices: [none, optional, mandatory, on_trigger]
    default: none
    title: Conversion to shares
  fixed_conversion_ratio: {type: boolean, default: true, title: Converts at a fixed ratio}
  write_down: {type: boolean, default: false, title: Principal can be written down}
  regulatory_capital: {type: boolean, core: true, title: Counts as regulatory capital}
  holder: {type: choice, choices: [third_party, affiliate], default: third_party, title: Held by}
  included_in_equity:
    type: boolean
    default: {formula: "ranking in [preferred, surplus_note]"}
    title: Included in reported equity
    description: By default true for preferred shares and surplus notes.
  downstreamed: {type: boolean, default: false, title: Proceeds passed down to an insurer}
  subordinated_to_all_creditors:
    type: boolean
    default: true
    title: Surplus note ranks after all creditors
  regulator_approves_payments:
    type: boolean
    default: true
    title: Surplus note pays only if the regulator agrees
  repairs_weak_business:
    type: boolean
    default: false
    title: Surplus note props up loss-making business

checks:
  amount_not_negative:
    require: amount >= 0
    at: amount
    message: An amount cannot be negative. Give the amount outstanding.
  issued_before_maturity:
    require: issue_date < maturity
    at: issue_date
    message: The issue date must come before maturity. Correct one of the two dates.
  call_before_maturity:
    require: first_call = never or first_call <= maturity
    at: first_call
    message: The first call is after maturity. Correct one of the two dates, or leave the call out.
  put_before_maturity:
    require: investor_put = never or investor_put <= maturity
    at: investor_put
    message: The put is after maturity. Correct one of the two dates, or leave the put out.
  call_after_issue:
    require: first_call >= issue_date
    at: first_call
    message: The first call is before the issue date. Correct one of the two dates.
  put_after_issue:
    require: investor_put >= issue_date
    at: investor_put
    message: The put is before the issue date. Correct one of the two dates.
  step_up_not_negative:
    require: step_up_bps >= 0
    at: step_up_bps
    message: A step-up cannot be negative. Give it in basis points, such as 100.
  deferral_not_negative:
    require: max_deferral_years >= 0
    at: max_deferral_years
    message: A deferral period cannot be negative. Give it in years, or as unlimited.
