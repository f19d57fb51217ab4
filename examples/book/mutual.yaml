# A made-up mutual.
name: Prairie Mutual
as_of: 2025-12-31
currency: USD
scale: millions
entities:
  - {id: prairie, type: operating_company, equity: 1000}
instruments:
  - {id: notes-2045, issuer: prairie, amount: 200, ranking: surplus_note, maturity: 2045-12-31}
