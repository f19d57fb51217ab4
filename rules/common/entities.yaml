# A company's place in its group, its accounts, and the analyst's view of it as an issuer.
subject: entity

facts:
  type:
    type: choice
    choices: [holding_company, operating_company, branch]
    core: true
    title: Kind of company
    aliases: [Company type, Entity type]
    value_aliases:
      holding_company: [Holding, Holdco]
      operating_company: [Operating, Opco, Insurer]
  parent: {type: link, to: entity, reverse: subsidiaries, optional: true, core: true, title: Parent, aliases: [Parent company]}
  ownership: {type: percent, title: Share held by the group}

  equity:
    type: money
    core: true
    title: Reported equity
    description: As reported and consolidated, without minority interest.
    aliases: [Shareholders' equity, Stockholders' equity]
  minority_interest: {type: money, default: 0, title: Minority interest, aliases: [Non-controlling interest]}
  unrealized_gains: {type: money, default: 0, title: Unrealized gains on securities}
  aoci: {type: money, default: 0, title: Accumulated other comprehensive income}
  aoci_in_capital:
    type: boolean
    default: false
    title: Keep AOCI in total capital
    description: For the 2025 criteria, under which we take it out unless this is true.
  intangibles: {type: money, default: 0, title: Goodwill and other intangibles, aliases: [Goodwill and intangibles]}
  other_equity_adjustments: {type: money, default: 0, title: Other adjustments to available capital}
  contingent_capital: {type: money, default: 0, title: Contingent capital that qualifies}
  preferred_dividends: {type: money, default: 0, title: Preferred dividends}
  pretax_operating_income: {type: money, core: true, title: Pre-tax operating income}
  interest_expense: {type: money, core: true, title: Interest expense}
  equity_preferred_dividends:
    type: money
    default: 0
    title: Preferred dividends on shares that count as equity
    description: The part of preferred_dividends that the 2025 interest coverage leaves out.
  other_fixed_charges: {type: money, default: 0, title: Other fixed charges, description: Such as leases.}
  deferrable_payments:
    type: money
    optional: true
    title: Interest and dividends that could be deferred
  net_required_capital:
    type: money
    core: true
    title: Net required capital
    description: From a BCAR run. The criteria do not give the risk model.

  refinancing_record:
    type: boolean
    default: false
    core: true
    title: Record of refinancing hybrids
    description: Management both intends to replace its hybrids and has done so before.
  complexity:
    type: choice
    choices: [negative, neutral, positive]
    default: neutral
    title: Complexity of the flow of funds
  management_intent:
    type: choice
    choices: [negative, neutral, positive]
    default: neutral
    title: Management intent
  regulatory_treatment:
    type: choice
    choices: [negative, neutral, positive]
    default: neutral
    title: Regulatory treatment
  market_access:
    type: choice
    choices: [negative, neutral, positive]
    default: neutral
    title: Market access
  in_distress: {type: boolean, default: false, title: In financial distress}
  strong_structural_subordination: {type: boolean, default: false, title: Strong structural subordination}

checks:
  ownership_is_a_share:
    require: ownership >= 0% and ownership <= 100%
    at: ownership
    message: Ownership runs from 0% to 100%. Write it with its sign, such as 60%.
  intangibles_not_negative:
    require: intangibles >= 0
    at: intangibles
    message: Intangibles cannot be negative. Give the amount on the balance sheet; the rules deduct it.
  contingent_capital_not_negative:
    require: contingent_capital >= 0
    at: contingent_capital
    message: Contingent capital cannot be negative. Give the amount that qualifies.
  interest_not_negative:
    require: interest_expense >= 0
    at: interest_expense
    message: Interest expense cannot be negative. Give the cost as a positive amount.
  preferred_dividends_not_negative:
    require: preferred_dividends >= 0
    at: preferred_dividends
    message: Preferred dividends cannot be negative. Give the cost as a positive amount.
  equity_dividends_are_a_part:
    require: equity_preferred_dividends >= 0 and equity_preferred_dividends <= max(0, preferred_dividends)
    at: equity_preferred_dividends
    message: This is a part of preferred_dividends. Give an amount from zero up to that.
  fixed_charges_not_negative:
    require: other_fixed_charges >= 0
    at: other_fixed_charges
    message: Fixed charges cannot be negative. Give the cost as a positive amount.
  deferrable_payments_are_a_part:
    require: deferrable_payments >= 0 and deferrable_payments <= interest_expense + preferred_dividends
    at: deferrable_payments
    message: This is a part of interest and preferred dividends. Give an amount from zero up to their sum.
  required_capital_positive:
    require: net_required_capital > 0
    at: net_required_capital
    message: Net required capital must be more than zero. Leave it out if it is not known.
