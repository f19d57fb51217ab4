# What a case may say about available capital. An adjustment that it does not mention is not made.
subject: entity

facts:
  tax_rate:
    type: percent
    default: 0%
    title: Tax rate on adjustments
    description: >-
      Applied to the adjustments for unearned premiums, loss and equalisation reserves and market value.
      Leave it out if you give those after tax. Give all others after tax.
  new_downstreamed_capital:
    type: money
    optional: true
    title: Capital from the parent, not yet in equity
    description: >-
      Cash subscribed since the accounts, for available capital only. What is already in reported equity
      counts in full there.

  unearned_premiums: {type: money, title: Unearned premiums}
  prepaid_acquisition_costs:
    type: money
    title: Acquisition costs expensed in advance
    description: Costs of the unearned premiums that the accounts do not defer.
  discounted_loss_ratio: {type: percent, title: Discounted accident year loss and LAE ratio}
  premium_risk_charge: {type: percent, title: Risk charge on unearned premiums}
  unearned_premium_equity:
    type: money
    title: Unearned premium equity, worked out already
    description: Net of any risk charge. The 2014 criteria give no method, so they need this figure.

  carried_reserves: {type: money, title: Loss reserves as carried}
  economic_reserves: {type: money, title: "Loss reserves, ultimate and discounted"}
  reinsurance_reserve_gain:
    type: money
    default: 0
    title: Reserve gain from reinsurance already in equity
  unrecognised_investment_gains:
    type: money
    optional: true
    title: Market value of investments less book value
  equalisation_reserves:
    type: money
    optional: true
    title: Equalisation and catastrophe reserves
    description: Those held as liabilities.
  equalisation_reserves_redundant:
    type: boolean
    title: Those reserves are shown to exceed best estimates

  participating_surplus: {type: money, optional: true, title: Surplus in participating funds}
  participating_surplus_share: {type: percent, title: Eligible share of that surplus}
  participating_surplus_limit: {type: money, optional: true, title: Analyst's limit on that surplus}
  participating_required_capital: {type: money, default: 0, title: Capital those funds require}
  net_economic_value: {type: money, optional: true, title: Net economic value of long-term business}
  economic_value_already_counted: {type: money, default: 0, title: Part of it counted elsewhere}
  economic_value_qualifies:
    type: boolean
    title: That value is stable, profitable and reviewed
  economic_value_share: {type: percent, optional: true, title: Analyst's share of that value}
  value_in_force_credit:
    type: money
    title: Value in force allowed
    description: For the 2014 criteria, which name no share.
  life_acquisition_adjustment:
    type: money
    optional: true
    title: Adjustment for life acquisition costs
    description: Positive if it adds to capital.
  life_credit_in_leverage:
    type: boolean
    default: false
    title: Count life adjustments in total capital

  net_operating_result:
    type: money
    optional: true
    title: Operating result of all lines, after tax
    description: Give it only if the capital figures rest on no forecast. A loss is negative.
  nonrecurring_losses: {type: money, default: 0, title: One-off losses within that result}
  own_debt_gains: {type: money, optional: true, title: Gains on own debt from own credit risk}

  reinsurance_adjustment:
    type: money
    optional: true
    title: Adjustment for reinsurance
    description: For the 2014 criteria. Positive if it adds to capital.
  debt_service_requirement: {type: money, optional: true, title: Debt service requirement}
  catastrophe_losses: {type: money, optional: true, title: Potential catastrophe loss net of reinsurance}
  future_dividends: {type: money, optional: true, title: Future dividends}

checks:
  tax_rate_is_a_share:
    require: tax_rate >= 0% and tax_rate <= 100%
    at: tax_rate
    message: &share It runs from 0% to 100%. Write it with its sign, such as 25%.
  risk_charge_is_a_share:
    require: premium_risk_charge >= 0% and premium_risk_charge <= 100%
    at: premium_risk_charge
    message: *share
  participating_share_is_a_share:
    require: participating_surplus_share >= 0% and participating_surplus_share <= 100%
    at: participating_surplus_share
    message: *share
  economic_value_share_is_a_share:
    require: economic_value_share >= 0% and economic_value_share <= 100%
    at: economic_value_share
    message: *share
  loss_ratio_is_plausible:
    require: discounted_loss_ratio >= 0% and discounted_loss_ratio <= 1000%
    at: discounted_loss_ratio
    message: A loss ratio runs from 0% to 1000%. Write it with its sign, such as 65%.
  unearned_premiums_not_negative:
    require: unearned_premiums >= 0
    at: unearned_premiums
    message: &positive It cannot be negative. Give a positive amount; the rules supply the sign.
  prepaid_costs_not_negative:
    {require: prepaid_acquisition_costs >= 0, at: prepaid_acquisition_costs, message: *positive}
  new_capital_not_negative:
    {require: new_downstreamed_capital >= 0, at: new_downstreamed_capital, message: *positive}
  carried_reserves_not_negative: {require: carried_reserves >= 0, at: carried_reserves, message: *positive}
  economic_reserves_not_negative: {require: economic_reserves >= 0, at: economic_reserves, message: *positive}
  reserve_gain_not_negative:
    {require: reinsurance_reserve_gain >= 0, at: reinsurance_reserve_gain, message: *positive}
  equalisation_not_negative:
    {require: equalisation_reserves >= 0, at: equalisation_reserves, message: *positive}
  participating_not_negative:
    {require: participating_surplus >= 0, at: participating_surplus, message: *positive}
  participating_limit_not_negative:
    {require: participating_surplus_limit >= 0, at: participating_surplus_limit, message: *positive}
  participating_capital_not_negative:
    {require: participating_required_capital >= 0, at: participating_required_capital, message: *positive}
  economic_value_not_negative:
    require: net_economic_value >= 0
    at: net_economic_value
    message: &deficit Only a positive value earns credit. Put a deficit under other_equity_adjustments.
  value_in_force_not_negative:
    {require: value_in_force_credit >= 0, at: value_in_force_credit, message: *deficit}
  counted_value_not_negative:
    {require: economic_value_already_counted >= 0, at: economic_value_already_counted, message: *positive}
  nonrecurring_not_negative: {require: nonrecurring_losses >= 0, at: nonrecurring_losses, message: *positive}
  debt_service_not_negative:
    {require: debt_service_requirement >= 0, at: debt_service_requirement, message: *positive}
  catastrophe_not_negative: {require: catastrophe_losses >= 0, at: catastrophe_losses, message: *positive}
  future_dividends_not_negative: {require: future_dividends >= 0, at: future_dividends, message: *positive}

---
subject: facility

facts:
  sponsor: {type: link, to: entity, reverse: facilities, core: true, title: Company that can draw on it}
  amount: {type: money, core: true, title: Amount that can be drawn}
  form:
    type: choice
    choices: [put_option, letter_of_credit]
    default: put_option
    title: Form of facility
  fully_funded: {type: boolean, core: true, title: Fully funded with liquid securities}
  trigger:
    type: choice
    choices: [defined_event, discretionary]
    core: true
    title: What sets it off
  must_downstream: {type: boolean, core: true, title: Holding company must pass the funds down}
  beneficiary:
    type: link
    to: entity
    reverse: parent_facilities
    optional: true
    title: Insurer that would receive the funds
    description: For a holding company's facility. Without it, the lead insurer takes the credit.
  securities:
    type: choice
    choices: [debt, hybrid, common_equity]
    default: debt
    core: true
    title: What would be issued
  hybrid_equity_credit: {type: percent, title: Equity credit that hybrid would earn}
  letter_of_credit_accepted: {type: boolean, title: Analyst accepts the bank and the structure}

checks:
  facility_has_a_sponsor:
    require: given(sponsor)
    at: sponsor
    message: A facility belongs to a company. Give that company's id as its sponsor.
  beneficiary_is_an_insurer:
    require: absent(beneficiary) or (sponsor.type = holding_company and beneficiary.type != holding_company)
    at: beneficiary
    message: Only a holding company's facility has a beneficiary, and it is an insurer. Or leave it out.
  facility_not_negative:
    require: amount >= 0
    at: amount
    message: An amount cannot be negative. Give the amount that can be drawn.
  facility_credit_is_a_share:
    require: hybrid_equity_credit >= 0% and hybrid_equity_credit <= 100%
    at: hybrid_equity_credit
    message: It runs from 0% to 100%. Write it with its sign, such as 60%.
