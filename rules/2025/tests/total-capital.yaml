name: What total capital holds
as_of: 2025-12-31

entities:
  - {id: with-aoci, type: holding_company, equity: 1000, aoci: -200}
  - {id: keeps-aoci, type: holding_company, equity: 1000, aoci: -200, aoci_in_capital: true}
  - {id: with-gains, type: holding_company, equity: 1000, aoci: 100}

instruments:
  - &senior {id: senior-1, issuer: with-aoci, amount: 300, ranking: senior, maturity: 2035-12-31}
  - {<<: *senior, id: senior-2, issuer: keeps-aoci}
  - {<<: *senior, id: senior-3, issuer: with-gains}

expect:
  "2025":
    with-aoci: {total_capital: 1500, unadjusted_leverage: 20%, available_capital: 1000}
    keeps-aoci: {total_capital: 1300}
    with-gains: {total_capital: 1200, unadjusted_leverage: 25%}
  "2014":
    keeps-aoci: {total_capital: 1500}
