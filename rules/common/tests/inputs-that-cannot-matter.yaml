name: A missing input that cannot change the answer is not asked for
as_of: 2025-01-01

entities:
  # With no capital the cap is zero, whatever the note would score.
  - {id: insolvent, type: holding_company, equity: -500}
  - {id: solvent, type: holding_company, equity: 500}
  # With no supporter there is no code, whatever kind of company it is.
  - {id: untyped, parent: solvent}
  - {id: limited, parent: solvent, branch_liability_limited: true}

instruments:
  - &note {id: note-1, issuer: insolvent, amount: 100, ranking: subordinated, maturity: 2055-01-01}
  - {id: note-2, <<: *note, issuer: solvent}

expect:
  "2005": &every_edition
    insolvent: {credit_before_cap: unknown, hybrid_credit: 0}
    solvent: {hybrid_credit: unknown}
    untyped: {affiliation_code: not_applicable}
    limited: {affiliation_code: unknown}
  "2014": *every_edition
  "2025": *every_edition
