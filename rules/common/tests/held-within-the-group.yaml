name: Instruments that the group holds itself
as_of: 2025-12-31

entities:
  - {id: borrower, type: holding_company, equity: 1000}
  - {id: lender, type: operating_company, parent: borrower}
  # top holds left and right, and left holds low.
  - {id: top, type: holding_company, equity: 1000}
  - {id: left, type: holding_company, parent: top, equity: 500}
  - {id: low, type: operating_company, parent: left, equity: 200}
  - {id: right, type: operating_company, parent: top, equity: 300}
  - {id: owes-affiliate, type: holding_company, equity: 900}

instruments:
  - &hybrid {id: inside-loan, issuer: borrower, held_by: lender, amount: 500, ranking: subordinated,
     maturity: 2065-12-31, deferral: optional, regulatory_capital: true}
  - {<<: *hybrid, id: inside-shares, ranking: preferred}
  - &loan {id: from-cousin, issuer: low, held_by: right, amount: 1, ranking: senior}
  - {<<: *loan, id: from-parent, held_by: left, amount: 2}
  - {<<: *loan, id: from-outside-the-tree, held_by: lender, amount: 4}
  - {<<: *loan, id: from-child, issuer: left, held_by: low, amount: 8}
  - {id: from-unnamed, issuer: low, holder: affiliate, amount: 16, ranking: senior}
  - {id: at-the-top, issuer: owes-affiliate, holder: affiliate, amount: 100, ranking: senior}

expect:
  "2005": &same
    borrower: {total_capital: 1000, unadjusted_leverage: 0%, hybrid_credit: 0, leverage_findings: []}
    inside-loan: {holder: affiliate}
    low: {financial_debt: 23, leverage_findings: []}
    left: {financial_debt: 5}
    top: {financial_debt: 4}
    right: {financial_debt: 0}
    owes-affiliate:
      unadjusted_leverage: 10%
      leverage_findings:
        - What it owes to an unnamed affiliate still counts. If a subsidiary holds it, name that as held_by.
  "2014": *same
  "2025":
    <<: *same
    borrower: {available_capital: 1000, unadjusted_leverage: 0%}
