# An amount that dwarfs its issuer's equity is probably in another unit.
as_of: 2025-12-31
entities:
  - {id: parent, type: holding_company, equity: 3000}
instruments:
  - {id: twenty-times, issuer: parent, amount: 60000, maturity: 2040-01-01}
  - {id: a-little-more, issuer: parent, amount: 60001, maturity: 2040-01-01}
expect:
  "2025":
    twenty-times: {amount_to_equity: 20, instrument_findings: []}
    a-little-more:
      instrument_findings:
        - The amount is far larger than the issuer's equity. Check that both are in the same unit.
