name: The holding company assessment of Exhibit D.1
as_of: 2025-01-01

entities:
  # With no debt, leverage alone is positive.
  - &clean {id: unjudged, equity: 1000}
  - {id: best, <<: *clean, financial_flexibility: proven_under_stress, capital_quality: high}
  - {id: demonstrated, <<: *clean, financial_flexibility: demonstrated}
  - {id: limited, <<: *clean, financial_flexibility: limited, capital_quality: high}
  - {id: poor, <<: *clean, financial_flexibility: poor}
  - {id: adequate, <<: *clean, capital_quality: adequate}
  - {id: soft, <<: *clean, capital_quality: reliant_on_soft_capital}
  - {id: stretched, <<: *clean, capital_quality: high, high_double_or_operating_leverage: true}
  - {id: weak, <<: *clean, capital_quality: weak, high_double_or_operating_leverage: true}
  # Consolidated BCAR
  - {id: to-spare, <<: *clean, net_required_capital: 999}
  - {id: none-to-spare, <<: *clean, net_required_capital: 1000}
  - {id: thin, <<: *clean, net_required_capital: 3000}
  - {id: thin-and-poor, <<: *clean, net_required_capital: 3000, financial_flexibility: poor}
  - {id: all-goodwill, <<: *clean, intangibles: 1000}
  # Liquidity
  - &liquid {id: liquid, <<: *clean, liquidity_management: strong, maturities_laddered: true,
     external_liquidity: ready, interest_expense: 0}
  - {id: managed, <<: *liquid, liquidity_management: adequate}
  - {id: bunched, <<: *liquid, maturities_laddered: false}
  - {id: doubtful, <<: *liquid, external_liquidity: questionable}
  - {id: shut-out, <<: *liquid, external_liquidity: little_or_none}
  - {id: mismanaged, liquidity_management: poor}
  - {id: thin-cover, <<: *liquid, interest_expense: 100, pretax_operating_income: 150}
  # Sources and uses
  - &cash {id: even, <<: *liquid, liquid_assets: 50, subsidiary_dividends: 40, external_sources: 10,
     interest_expense: 30, preferred_dividends: 5, other_fixed_charges: 5, holding_expenses: 20,
     shareholder_distributions: 30, other_cash_claims: 10}
  - {id: short, <<: *cash}
  # Double leverage and service businesses
  - {id: ungeared, <<: *clean, investments_in_subsidiaries: 1000}
  - {id: geared, <<: *clean, investments_in_subsidiaries: 1000, own_adjusted_equity: 800}
  - {id: services, service_oriented: true, ebitda: 200}
  - {id: no-earnings, service_oriented: true, ebitda: 0}

instruments:
  - &debt {id: due-in-a-year, issuer: short, amount: 20, ranking: senior, maturity: 2026-01-01}
  - {id: due-a-day-later, <<: *debt, maturity: 2026-01-02}
  - {id: puttable, <<: *debt, amount: 5, maturity: 2040-01-01, investor_put: 2025-06-30}
  - {id: converts, <<: *debt, conversion: mandatory}
  - {id: loan, <<: *debt, issuer: services, amount: 500}

expect:
  "2025":
    unjudged: {capital_assessment: positive, holding_company_assessment: unknown, holding_findings: []}
    best: {capital_assessment: positive}
    demonstrated: {capital_assessment: neutral}
    limited: {capital_assessment: negative}
    poor: {capital_assessment: very_negative}
    adequate: {capital_assessment: neutral}
    soft: {capital_assessment: negative}
    stretched: {capital_assessment: negative}
    weak: {capital_assessment: very_negative}
    to-spare: {capital_assessment: positive}
    none-to-spare: {capital_assessment: negative}
    thin: {capital_assessment: negative}
    thin-and-poor: {capital_assessment: very_negative}
    all-goodwill: {leverage_assessment: positive, capital_assessment: negative}
    liquid: {liquidity_assessment: positive, holding_company_assessment: positive}
    managed: {liquidity_assessment: neutral, holding_company_assessment: neutral}
    bunched: {liquidity_assessment: negative}
    doubtful: {liquidity_assessment: negative}
    shut-out: {liquidity_assessment: very_negative}
    mismanaged: {holding_company_assessment: very_negative}
    thin-cover: {holding_company_assessment: negative}
    even:
      {cash_sources: 100, cash_uses: 100, cash_cover: 1, liquidity_assessment: positive, holding_findings: []}
    short:
      debt_due: 25
      cash_cover: 0.8
      liquidity_assessment: negative
      holding_findings:
        - Claims on cash within a year exceed the sources.
    ungeared: {double_leverage: 100%, holding_findings: []}
    geared:
      double_leverage: 125%
      holding_findings:
        - Debt funds some or all of the investment in subsidiaries.
    services:
      debt_to_ebitda: 2.5
      holding_findings:
        - Coverage and debt to EBITDA weigh more here than leverage on tangible capital.
    no-earnings:
      debt_to_ebitda: not_applicable
      holding_findings:
        - Coverage and debt to EBITDA weigh more here than leverage on tangible capital.
        - EBITDA is zero or less, so debt to EBITDA has no meaning.
