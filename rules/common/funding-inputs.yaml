# What a case may say about borrowing that funds operations, and about a holding company's cash.
subject: instrument

facts:
  activity:
    type: choice
    choices:
      - general
      - securities_lending
      - repo
      - fhlb
      - funding_agreement
      - retail_notes
      - premium_finance
      - government_program
      - real_estate_venture
      - reserve_financing
      - reserve_letter_of_credit
      - embedded_value
      - closed_block
      - vie
      - non_insurance
      - other_matched
    default: general
    title: What the borrowing funds
    description: >-
      Anything but general may be operating leverage. GICs and notes backed by them are funding_agreement;
      XXX and AXXX debt is reserve_financing.
  matched_funding:
    type: boolean
    title: Matched assets pay it, under sound controls
    description: >-
      Their cash flows cover interest and principal, mismatch and liquidity risk are slight, and the
      policies and covenants can be reviewed.
  positive_spread: {type: boolean, title: The programme earns a positive spread}
  fhlb_use:
    type: choice
    choices: [spread, working_capital, backstop]
    title: Use of the FHLB advance
  recourse:
    type: choice
    choices: [none, limited, full]
    title: Recourse to the group
    description: >-
      Beyond the plain duty to repay self-funded debt. Collateral calls and support agreements are limited;
      a duty to make good any shortfall is full.
  recourse_accepted: {type: boolean, title: Analyst has reviewed and accepts the recourse}
  self_funded: {type: boolean, default: false, title: Reserves funded by the issuer's unsecured debt}
  lending_concerns: {type: boolean, default: false, title: Over-reliance on lending or collateral losses}

---
subject: entity

facts:
  total_liabilities:
    type: money
    title: Consolidated liabilities
    description: For the 2025 limit on operating debt, which is tested at the top of the group.
  separate_account_liabilities: {type: money, default: 0, title: Separate account liabilities}
  operating_leverage_tolerance:
    type: money
    optional: true
    title: Analyst's limit on operating debt
    description: For the 2014 criteria, which speak of a limit and give none.

  investments_in_subsidiaries: {type: money, optional: true, title: Investments in subsidiaries}
  own_adjusted_equity:
    type: money
    default: {formula: equity}
    title: Holding company's own adjusted equity
    description: By default its reported equity.
  largest_investment: {type: money, optional: true, title: Largest single investment}
  service_oriented: {type: boolean, default: false, title: Service businesses are significant}
  ebitda: {type: money, title: EBITDA}

  liquid_assets: {type: money, optional: true, title: Cash and liquid assets at the holding company}
  subsidiary_dividends: {type: money, title: Dividends that subsidiaries can pay in a year}
  external_sources: {type: money, default: 0, title: Undrawn credit lines and other outside sources}
  holding_expenses: {type: money, default: 0, title: Holding company's expenses for a year}
  shareholder_distributions: {type: money, default: 0, title: Common dividends and buybacks for a year}
  other_cash_claims: {type: money, default: 0, title: Other claims on cash within a year}

  financial_flexibility:
    type: choice
    choices: [proven_under_stress, demonstrated, limited, poor]
    optional: true
    title: Financial flexibility
  capital_quality:
    type: choice
    choices: [high, adequate, reliant_on_soft_capital, weak]
    optional: true
    title: Quality of capital
  high_double_or_operating_leverage:
    type: boolean
    default: false
    title: Analyst finds double or operating leverage high
  liquidity_management: {type: choice, choices: [strong, adequate, poor], title: Liquidity management}
  maturities_laddered: {type: boolean, title: Maturities are well spread}
  external_liquidity:
    type: choice
    choices: [ready, questionable, little_or_none]
    title: Access to outside liquidity

checks:
  liabilities_not_negative:
    require: total_liabilities >= 0
    at: total_liabilities
    message: &positive It cannot be negative. Give a positive amount; the rules supply the sign.
  separate_accounts_are_a_part:
    require: separate_account_liabilities >= 0 and separate_account_liabilities <= max(0, total_liabilities)
    at: separate_account_liabilities
    message: This is a part of total_liabilities. Give an amount from zero up to that.
  tolerance_not_negative:
    {require: operating_leverage_tolerance >= 0, at: operating_leverage_tolerance, message: *positive}
  investments_not_negative:
    {require: investments_in_subsidiaries >= 0, at: investments_in_subsidiaries, message: *positive}
  liquid_assets_not_negative: {require: liquid_assets >= 0, at: liquid_assets, message: *positive}
  largest_investment_not_negative:
    {require: largest_investment >= 0, at: largest_investment, message: *positive}
  dividends_in_not_negative:
    {require: subsidiary_dividends >= 0, at: subsidiary_dividends, message: *positive}
  external_sources_not_negative: {require: external_sources >= 0, at: external_sources, message: *positive}
  expenses_not_negative: {require: holding_expenses >= 0, at: holding_expenses, message: *positive}
  distributions_not_negative:
    {require: shareholder_distributions >= 0, at: shareholder_distributions, message: *positive}
  other_claims_not_negative: {require: other_cash_claims >= 0, at: other_cash_claims, message: *positive}
