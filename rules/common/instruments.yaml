# The terms of an instrument, as its prospectus gives them.
# Aliases are column headings: plain ones, those of market data exports (in capitals), and the codes
# of Solvency II template S.23.04. Case, spaces and punctuation do not count in them.
subject: instrument

facts:
  issuer:
    type: link
    to: entity
    reverse: instruments
    when_absent: defaults
    core: true
    title: Issuer
    aliases: [Issuer name, Issuing entity, Issuing company, Issued by, Company, Entity, Borrower, C0310]
    description: The company that issued it. Without one, the issuer is taken to have only defaults.
  amount:
    type: money
    core: true
    title: Amount outstanding
    aliases:
      [Outstanding, Outstanding amount, Amt out, Principal, Principal amount, Nominal, Nominal amount, Notional,
       Face amount, Par amount, AMT_OUTSTANDING, Amount in issue, Notional outstanding, Nominal outstanding,
       Principal outstanding, Principal amount outstanding, Outstanding principal]
    # S.23.04 names the currency of issue beside an amount that is in the reporting currency.
    converted_aliases:
      [C0280, C0200, Amount (in reporting currency), Subordinated liabilities - Amount, Preference shares - Amount,
       Subordinated mutual members' accounts - Amount, Subordinated mutual member accounts - Amount]
    # The first four may be the value of one bond or share. Of the others, part may have been repaid.
    unsure_aliases:
      [Face value, Par value, Nominal value, Par, Amount issued, Issued amount, Issue amount, Issue size, AMT_ISSUED,
       Issue volume, Notional issued, Nom. amount]
  ranking:
    type: choice
    choices: [senior, subordinated, junior_subordinated, trust_preferred, preferred, surplus_note]
    core: true
    title: Ranking
    description: Where it stands in a winding-up, whatever it is called.
    aliases: [Rank, Seniority, Subordination, PAYMENT_RANK]
    # S.23.04 has a table for each kind, and no column for this.
    if_heading:
      id:
        {C0270: subordinated, Subordinated liabilities: subordinated, Subordinated mutual member: subordinated,
         C0190: preferred, Preference shares: preferred}
    value_aliases:
      # "Senior preferred" is a class of senior debt, not a preferred share.
      senior:
        [Sr, Snr, Senior debt, Senior note, Senior notes, Senior unsecured, Sr Unsecured, Sr Unsec, Snr Unsecured,
         Senior secured, Sr Secured, Senior preferred, Sr Preferred, Senior unsecured notes, Sr Notes, 1st lien,
         Secured, Unsecured, Unsubordinated, First lien, Senior secured - first lien]
      subordinated:
        [Sub, Subordinate, Sub debt, Subordinated debt, Subordinated note, Subordinated notes, Subordinated unsecured,
         Senior subordinated, Sr Subordinated, Senior sub, Sr Sub, Senior subordinated unsecured]
      junior_subordinated:
        [Jr Subordinated, Jnr Subordinated, Junior sub, Jr Sub, Jnr Sub, Junior subordinated debt,
         Junior subordinated notes, Jr Subordinated Unsecured, Deeply subordinated,
         Junior subordinated debentures, Junior subordinated unsecured,
         Junior unsecured or junior subordinated unsecured]
      trust_preferred: [TruPS, Trust pref, Trust preferred securities, Trust preferred security]
      preferred:
        [Pref, Prefs, Pfd, Preference, Preferred stock, Preferred share, Preferred shares, Preference share,
         Preference shares, Preferred equity]
      surplus_note: [Surplus notes, Surplus debenture]
  issue_date:
    type: date
    core: true
    title: Issue date
    rough: {take: first}
    aliases: [Issued, Date of issue, Issuance date, ISSUE_DT, C0350, Subordinated liabilities - Issue date,
      C0230, Preference shares - Issue date]
    description: Without it, the instrument is taken to be issued already. It is asked for only where the original term matters.
  maturity:
    type: date
    endless: perpetual
    core: true
    title: Maturity
    rough:
      take: last
      counted_from: issue_date
      forms: ["{years}NC{any}"]   # 30NC10 matures after 30 years, and is not callable for 10
      endless_forms: ["PerpNC{any}", "Perpetual NC{any}", "PNC{any}"]
    description: For a mandatory convertible, the day it converts.
    aliases: [Maturity date, Date of maturity, Matures, Final maturity date, Legal maturity, FINAL_MATURITY, C0360, Subordinated liabilities - Maturity date]
    unsure_aliases: [Due, Due date, Year due]  # a coupon falls due too
    value_aliases:
      # Not "N/A": a maturity that is not given is unknown.
      perpetual: [Perp, Perpetuity, Undated, No maturity, 9999-12-31]
  first_call:
    type: date
    endless: never
    default: never
    core: true
    title: First call date
    rough:
      take: last
      counted_from: issue_date
      forms: ["NC{years}", "Non-call {years}", "{any}NC{years}", "PerpNC{years}", "Perpetual NC{years}", "PNC{years}"]
    aliases: [Call date, Callable from, Next call, Next call date, FIRST_CALL_DT, FIRST_CALL_DT_ISSUANCE,
      NXT_CALL_DT, C0370, Subordinated liabilities - First call date, C0240, Preference shares - First call date]
    value_aliases: {never: [None, "No", NC, No call, Non-call, Not callable, Non-callable, 9999-12-31]}
  call_is_next:
    type: boolean
    default: false
    if_heading: {first_call: {Next: true, NXT: true}}
    title: The call given is only the next one
    description: >-
      An earlier call may have passed. Solvency II asks for the first ever. By default true where the
      call's heading says "next".
  investor_put:
    type: date
    endless: never
    default: never
    title: First investor put date
    rough: {take: last}
    aliases: [Put date, First put, First put date, Next put date, Investor put date, NXT_PUT_DT]
    value_aliases: {never: [None, No put, Not puttable, 9999-12-31]}
  step_up_bps: {type: number, unit: bps, default: 0, title: Coupon step-up, aliases: [Step-up]}
  expected_to_stay:
    type: boolean
    default: false
    title: Expected to stay past its call
    description: >-
      The issuer is bound to replace it with the like, or placed it privately and means to keep it.
      In 2025 this lifts the call for permanence, but not in BCAR.
    aliases: [Replacement covenant, Replacement capital covenant]
  deferral:
    type: choice
    choices: [none, optional, mandatory, payment_in_kind, no_scheduled_payments]
    core: true
    title: Coupon deferral
    description: Whether payments can be put off without a default.
    aliases: [Interest deferral, Deferral type]
    value_aliases:
      none: ["No", "N", No deferral, Not deferrable, Non-deferrable]
      optional: [Discretionary, Optional deferral]
      mandatory: [Mandatory deferral]
      payment_in_kind: [PIK]
      no_scheduled_payments: [Zero coupon]
  cumulative:
    type: boolean
    default: true
    core: true
    title: Deferred payments accumulate
    value_aliases: {"true": [Cumulative, Cum], "false": [Non-cumulative, Non-cum]}
  max_deferral_years:
    type: number
    unit: years
    endless: unlimited
    core: true
    title: Longest deferral
    aliases: [Max deferral, Maximum deferral, Deferral period, Deferral years]
    value_aliases: {unlimited: [Indefinite, Indefinitely, No limit]}
  conversion:
    type: choice
    choices: [none, optional, mandatory, on_trigger]
    default: none
    title: Conversion to shares
    value_aliases: {none: ["No", "N", Not convertible]}
  fixed_conversion_ratio: {type: boolean, default: true, title: Converts at a fixed ratio}
  write_down: {type: boolean, default: false, title: Principal can be written down}
  regulatory_capital:
    type: boolean
    core: true
    title: Counts as regulatory capital
    if_heading: {reported_tier: {C0290: true, Subordinated liabilities: true}}
  reported_tier:
    type: text
    optional: true
    title: Tier as reported
    aliases: [C0290, Subordinated liabilities - Tier]
    description: An item with a tier in S.23.04 is taken to count as regulatory capital. No tier is worked out from it.
  holder:
    type: choice
    choices: [third_party, affiliate]
    default: {formula: "if(given(held_by), affiliate, third_party)"}
    title: Held by
    value_aliases: {third_party: [External, Third parties], affiliate: [Affiliated, Intra-group, Intercompany]}
  held_by:
    type: link
    to: entity
    optional: true
    title: Group company that holds it
    aliases: [Group lender, Affiliated holder]
    description: >-
      It drops out of every consolidation that takes in both its issuer and this company. An affiliate
      that is not named is taken to be the issuer's parent.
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
  named_holder_is_an_affiliate:
    require: absent(held_by) or holder = affiliate
    at: held_by
    message: A company within the case is an affiliate. Leave out holder, or leave out held_by.

  # Doubts. The bounds are ours, and change no result.
  # Data systems that must hold some date put a stand-in where there is none.
  maturity_is_real:
    level: warning
    require: >-
      maturity = perpetual or (maturity >= 2000-01-01 and maturity < 2200-01-01
      and not (maturity in [2049-12-29, 2049-12-31, 2099-01-01, 2099-12-31, 2100-01-01, 2199-12-31]))
    at: maturity
    message: It may be a stand-in, or in the wrong century. If there is no maturity, write perpetual.
  call_is_real:
    level: warning
    require: first_call = never or (first_call >= 2000-01-01 and first_call < 2099-01-01)
    at: first_call
    message: It may be a stand-in, or in the wrong century. If there is no call, write never.
  put_is_real:
    level: warning
    require: investor_put = never or (investor_put >= 2000-01-01 and investor_put < 2099-01-01)
    at: investor_put
    message: It may be a stand-in, or in the wrong century. If there is no put, write never.
  issue_date_is_real:
    level: warning
    require: issue_date > 1904-01-01 and issue_date != 1970-01-01 and issue_date < 2099-01-01
    at: issue_date
    message: It may be a stand-in. If the issue date is not known, leave it out.
  undated_has_no_maturity:
    level: warning
    if_named: [Undated, Perpetual, Perp, Perps, PerpNC, UND., /UND, Irredeemable,
      Unbefristet, Unbefr, Perpétuel, Perpétuelle]
    require: maturity = perpetual
    at: maturity
    message: >-
      The name says that it is undated, and lists often show a call date here.
      If so, write perpetual, and give this date as first_call.
  reported_tier_counts:
    level: warning
    require: absent(reported_tier) or regulatory_capital
    at: regulatory_capital
    message: It is reported in a tier, which suggests that it counts. Check both.
  cash_is_no_instrument:
    level: warning
    if_named: [Cash, CSH]
    require: amount = 0
    at: amount
    message: The name suggests a fund's cash, which would count as debt. If so, leave it out with --leave-out.
  part_is_not_added:
    level: warning
    if_named: [of which, thereof, davon]
    require: amount = 0
    at: amount
    message: The name suggests a part of another instrument, which would count twice. If so, remove it.
  step_up_is_in_bps:
    level: warning
    require: step_up_bps <= 0 or (step_up_bps > 5 and step_up_bps <= 1000)
    at: step_up_bps
    message: That is an unusual step-up. It is in basis points, so write 100 or 1% for one percent.
  deferral_is_in_years:
    level: warning
    require: max_deferral_years < 20 or max_deferral_years = unlimited
    at: max_deferral_years
    message: That is unusually long. If it counts months or quarters, say so, as in "60 months".
