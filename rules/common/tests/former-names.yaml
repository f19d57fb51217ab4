name: The names that earlier rule files and programs read
as_of: 2025-01-01

entities:
  - {id: top, type: holding_company}
  - {id: insurer, type: operating_company, parent: top}

instruments:
  # It earns 50% in 2005 and 2014, and 55% in 2025.
  - &trust {id: own, issuer: top, amount: 1000, ranking: trust_preferred, maturity: 2050-01-01, deferral: optional,
     max_deferral_years: 5, regulatory_capital: true}
  - {<<: *trust, id: trust, issuer: insurer, amount: 200}
  - {id: notes, issuer: insurer, amount: 100, ranking: surplus_note, maturity: 2050-01-01}
  - {id: converted, issuer: insurer, amount: 30, ranking: senior, conversion: mandatory, maturity: 2025-01-01}
  - {id: repo, issuer: insurer, amount: 7, ranking: senior, activity: repo, matched_funding: true}

expect:
  "2005":
    top: {instrument_debt_below: 307, converted_below: 30, surplus_note_debt_below: 100, credit_below: 100}
  "2025":
    top:
      {instrument_debt_below: 300, operating_debt_below: 7, scored_credit_below: 110, note_credit_below: 90,
       uncapped_credit: 0, uncapped_credit_below: 0, unlimited_instruments_below: 0, eligible_hybrids_below: 290}
