# The holding company's effect on balance sheet strength, by Exhibit D.1.
subject: entity

parameters:
  shortfall_class:
    title: Best capital assessment with no capital to spare
    value: negative
    plausible: [negative, very_negative]
    type: scale
    scale: assessment
    basis: assumed
    cite: {source: capital-2025, at: "Section D, with Section C on consolidated BCAR"}
    note: The text makes consolidated BCAR part of this assessment and gives no bands.

facts:
  debt_due: {type: money, title: Own debt due within a year}
  flexibility_class: {type: scale, scale: assessment, title: Class of its financial flexibility}
  quality_class: {type: scale, scale: assessment, title: Class of its quality of capital}
  capital_shortfall: {type: boolean, title: BCAR or available capital is zero or less}
  traits_class: {type: scale, scale: assessment, title: "Weakest class of leverage, flexibility and quality"}
  cash_shortfall: {type: boolean, title: Uses of cash exceed sources}

decisions:
  debt_to_ebitda:
    formula: if(service_oriented and ebitda > 0, financial_debt / ebitda, not_applicable)
    basis: stated
    cite: &services {source: capital-2025, at: "Section D, service-oriented activities"}

  debt_due:
    formula: >-
      sum(financial_amount over instruments
      where min(if(conversion = mandatory, never, maturity), investor_put) <= add_years(as_of, 1))
    note: What it owes to its own subsidiaries is left out, as in all its figures.
  cash_sources:
    formula: liquid_assets + subsidiary_dividends + external_sources
    basis: inferred
    cite: {source: capital-2025, at: "Section D, sources of liquidity"}
    note: The text lists what the sources may be. We add them up.
  cash_uses:
    formula: >-
      if(given(liquid_assets),
      financing_charges + other_fixed_charges + debt_due + holding_expenses + shareholder_distributions
      + other_cash_claims, not_applicable)
    basis: inferred
    cite: {source: capital-2025, at: "Section D, potential near-term claims on cash"}
    note: We take the near term to be one year, and all of the group's fixed charges to fall on the parent.
  cash_cover:
    formula: if(cash_uses > 0, cash_sources / cash_uses, not_applicable)
  cash_shortfall:
    formula: given(liquid_assets) and cash_uses > cash_sources

  flexibility_class:
    basis: stated
    cite: &exhibit {source: capital-2025, at: Exhibit D.1}
    rules:
      - {id: proven, when: {financial_flexibility: proven_under_stress}, then: positive}
      - {id: demonstrated, when: {financial_flexibility: demonstrated}, then: neutral}
      - {id: limited, when: {financial_flexibility: limited}, then: negative}
      - {id: poor, when: {financial_flexibility: poor}, then: very_negative}
  quality_class:
    hit: first
    basis: stated
    cite: *exhibit
    rules:
      - {id: weak, when: {capital_quality: weak}, then: very_negative}
      - {id: soft, when: {capital_quality: reliant_on_soft_capital}, then: negative}
      - {id: stretched, when: {high_double_or_operating_leverage: true}, then: negative}
      - id: adequate
        when: {capital_quality: adequate}
        then: neutral
        basis: inferred
        note: The exhibit does not describe the quality of capital in this class.
      - {id: high, when: {capital_quality: high}, then: positive}
      - {id: not_judged, when: {capital_quality: absent}, then: not_applicable}
  capital_shortfall:
    formula: core_capital <= 0 or (given(net_required_capital) and bcar <= 0%)
    note: Limited credit is a share of other capital, so without that there is no available capital.
  traits_class:
    formula: >-
      worse(leverage_assessment, otherwise(flexibility_class, positive), otherwise(quality_class, positive))
  capital_assessment:
    cite: *exhibit
    hit: first
    rules:
      - id: short_of_capital
        when: {capital_shortfall: true}
        then: worse(traits_class, shortfall_class)
        basis: assumed
        cite: {source: capital-2025, at: "Section D, with Section C on consolidated BCAR"}
      - id: leverage_alone
        when: {flexibility_class: absent, quality_class: absent}
        then: leverage_assessment
        basis: inferred
      - id: weakest
        then: traits_class
        basis: assumed
        note: &weakest The exhibit does not say how its traits combine. We take the weakest.

  liquidity_assessment:
    hit: first
    basis: inferred
    cite: *exhibit
    note: The exhibit describes each class. We give the weakest whose description fits.
    rules:
      - {id: poorly_managed, when: {liquidity_management: poor}, then: very_negative}
      - {id: shut_out, when: {external_liquidity: little_or_none}, then: very_negative}
      - {id: doubtful_access, when: {external_liquidity: questionable}, then: negative}
      - {id: bunched, when: {maturities_laddered: false}, then: negative}
      - {id: short_of_cash, when: {cash_shortfall: true}, then: negative}
      - {id: strong, when: {liquidity_management: strong}, then: positive}
      - {id: adequate, when: {liquidity_management: adequate}, then: neutral}

  holding_company_assessment:
    formula: worse(capital_assessment, liquidity_assessment, otherwise(coverage_assessment, positive))
    basis: assumed
    cite: *exhibit
    note: *weakest

  holding_findings:
    hit: collect
    basis: stated
    rules:
      - id: double_leverage
        when: {debt_funds_subsidiaries: true}
        then: Debt funds some or all of the investment in subsidiaries.
        cite: {source: capital-2025, at: "Section C, double leverage"}
      - id: short_of_cash
        when: {cash_shortfall: true}
        then: Claims on cash within a year exceed the sources.
        basis: inferred
        cite: {source: capital-2025, at: "Section D, analysis of sources and uses"}
      - id: service_group
        when: {service_oriented: true}
        then: Coverage and debt to EBITDA weigh more here than leverage on tangible capital.
        cite: *services
      - id: no_earnings
        when: {service_oriented: true, ebitda: at most 0}
        then: EBITDA is zero or less, so debt to EBITDA has no meaning.
        basis: inferred
        cite: *services
