name: Capital, the cap and consolidation across a group
as_of: 2025-01-01

entities:
  - {id: top, type: holding_company, equity: 2200, minority_interest: 100, unrealized_gains: 100, aoci: 600,
     intangibles: 1000}
  - {id: middle, type: operating_company, parent: top, equity: 1500}
  - {id: bottom, type: operating_company, parent: middle, equity: 600}
  - {id: at-cap, type: holding_company, equity: 600}
  - {id: over-cap, type: holding_company, equity: 599, intangibles: 1000}

instruments:
  - {id: senior, issuer: top, amount: 400, ranking: senior, maturity: 2040-01-01}
  - {id: shares, issuer: top, amount: 200, ranking: preferred, maturity: perpetual, deferral: optional,
     cumulative: false, regulatory_capital: true}
  # The trust's issue earns 50% in 2005 and 2014, and 55% in 2025.
  - &trust {id: trust, issuer: bottom, amount: 300, ranking: trust_preferred, maturity: 2050-01-01,
     deferral: optional, max_deferral_years: 5, regulatory_capital: true}
  - &notes {id: notes, issuer: bottom, amount: 100, ranking: surplus_note, maturity: 2050-01-01}
  # What an affiliate holds counts only for its issuer.
  - {id: inside-notes, <<: *notes, amount: 50, holder: affiliate}
  - {id: inside-loan, issuer: middle, amount: 500, ranking: senior, maturity: 2040-01-01, holder: affiliate}
  - {id: trust-400, <<: *trust, issuer: at-cap, amount: 400}
  - {id: trust-401, <<: *trust, issuer: over-cap, amount: 401}

expect:
  "2005":
    # Debt is 400 + 200 + 300 + 100. Credit is 200 on the preferred shares and half of the 300.
    top:
      {financial_debt: 1000, common_equity: 2000, total_capital: 3000, hybrid_credit: 350,
       adjusted_leverage: about 21.67%, unadjusted_tangible_leverage: 50%, adjusted_tangible_leverage: 32.5%,
       equity_in_capital: 2000, debt_after_credit: 650,
       available_capital: not_covered}
    middle: {financial_debt: 900, total_capital: 2400}
    bottom: {financial_debt: 450, common_equity: 450}
    at-cap: {hybrid_credit: 200, cap_binds: false}
    over-cap:
      credit_before_cap: 200.5
      hybrid_credit: 200
      adjusted_leverage: 20.1%
      adjusted_tangible_leverage: not_applicable
      leverage_findings:
        - Intangibles take up all of the capital.
        - The cap cuts the equity credit.
  "2014":
    # The preferred shares stop at 90%, so the credit is 180 + 150.
    top: {total_capital: 2500, unadjusted_leverage: 40%, adjusted_leverage: 26.8%}
    over-cap: {hybrid_credit: 200}
  "2025":
    # The preferred shares stay in equity. Available capital is 2,200 + 100 - 1,000, and a quarter as much again.
    top:
      {total_capital: 2500, financial_debt: 800, credit_before_cap: 165, hybrid_credit: 165, note_credit: 0,
       surplus_note_debt: 100, instruments_in_equity_adjustment: not_applicable, eligible_hybrids: 390,
       hybrid_capital: 325, available_capital: 1625}
    middle: {note_credit: 90, credit_before_cap: 255}
    bottom: {note_credit: 137.5, hybrid_cap: 180, hybrid_credit: 180}
    over-cap: {credit_before_cap: 220.55, hybrid_credit: 200}
