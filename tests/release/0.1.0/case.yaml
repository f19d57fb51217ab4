name: Saltmarsh Group
as_of: 2025-12-31
entities:
  - {id: top, type: holding_company, lead_operating_company: re, equity: 4200, unrealized_gains: 180,
     aoci: 240, intangibles: 350, pretax_operating_income: 690, interest_expense: 118,
     preferred_dividends: 18, net_required_capital: 3300}
  - {id: mid, type: holding_company, parent: top}
  - {id: re, type: operating_company, parent: mid, published_icr: a+}
instruments:
  - {id: senior, issuer: top, amount: 750, ranking: senior, maturity: 2034-06-15}
  - {id: sub, issuer: top, amount: 600, ranking: subordinated, issue_date: 2021-07-01,
     maturity: 2046-07-01, deferral: optional, max_deferral_years: 5, regulatory_capital: true}
  - {id: junior, issuer: mid, amount: 400, ranking: junior_subordinated, issue_date: 2021-03-25,
     maturity: 2081-03-25, first_call: 2036-03-25, step_up_bps: 100, deferral: optional}
  - {id: note, issuer: re, amount: 250, ranking: surplus_note, maturity: 2049-11-15}
overrides:
  - {subject: junior, fact: permanence_credit, value: 20%, methodology: "2025",
     reason: A tender offer is likely.}
