name: What is treated as equity is no debt in any ratio
as_of: 2025-12-31

entities:
  - {id: pure, type: holding_company, equity: 1400}
  - {id: mixed, type: holding_company, equity: 700, intangibles: 200, service_oriented: true, ebitda: 100}
  - {id: insurer, type: operating_company, parent: mixed}
  - {id: troubled, type: holding_company, in_distress: true}
  - {id: sketchy, type: holding_company, equity: 1000, aoci: 50, minority_interest: 20, intangibles: 70}
  - {id: sketchy-insurer, type: operating_company, parent: sketchy}

instruments:
  - &shares {id: shares, issuer: pure, amount: 400, ranking: preferred, maturity: perpetual, deferral: optional,
     cumulative: false, regulatory_capital: true}
  - {<<: *shares, id: shown-as-debt, issuer: mixed, amount: 60, ranking: junior_subordinated, conversion: on_trigger}
  - {<<: *shares, id: insurers-shares, issuer: insurer, amount: 40}
  - {id: senior, issuer: mixed, amount: 200, ranking: senior, maturity: 2035-12-31}
  - &hybrid {id: in-distress, issuer: troubled, ranking: subordinated, maturity: 2065-12-31, deferral: optional,
     regulatory_capital: true}
  - {<<: *hybrid, id: earns-nothing, regulatory_capital: false}
  - {id: no-terms, issuer: sketchy, amount: 100, ranking: preferred}
  - {id: few-terms, issuer: sketchy-insurer, amount: 30, ranking: preferred, maturity: perpetual, deferral: optional,
     cumulative: false}
  - {id: loan, issuer: sketchy, amount: 200, ranking: senior, maturity: 2035-12-31}

expect:
  "2025":
    pure:
      {total_capital: 1400, financial_debt: 0, hybrid_credit: 0, unadjusted_leverage: 0%, adjusted_leverage: 0%,
       available_capital: 1400}
    # Equity is 700 + 60 + 40, and only the 200 is debt.
    mixed:
      {total_capital: 1000, unadjusted_leverage: 20%, adjusted_leverage: 20%, unadjusted_tangible_leverage: 25%,
       debt_to_ebitda: 2, available_capital: 600}
    # Debt or equity, the shares are capital: 1,000 - 50 + 20 + 30 + 200. Leverage does turn on which.
    sketchy: {total_capital: 1200, tangible_capital: 1130, unadjusted_leverage: unknown, available_capital: unknown}
    shares: {bcar_credit: 100%, outside_limit: true, credit_findings: []}
    shown-as-debt:
      credit_findings:
        - It is treated as equity here, but AM Best also expects the audited accounts to show it as equity.
    in-distress:
      bcar_credit: 100%
      credit_findings:
        - Its issuer is in distress, so AM Best may give less than this credit in BCAR.
    earns-nothing: {credit_findings: []}
  "2014":
    mixed: {total_capital: 1000, unadjusted_leverage: 30%}
