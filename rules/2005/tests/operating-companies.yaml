# Each insurer has 1,000 of surplus, unless it says otherwise, and is named after its debt.
name: The operating company guidelines, on and beside their bounds
as_of: 2025-01-01

entities:
  - &insurer {id: i149, type: operating_company, equity: 1000}
  - {id: i150, <<: *insurer}
  - {id: i199, <<: *insurer}
  - {id: i200, <<: *insurer}
  - {id: i349, <<: *insurer}
  - {id: i350, <<: *insurer}
  - {id: i499, <<: *insurer}
  - {id: i500, <<: *insurer}
  - {id: i649, <<: *insurer}
  - {id: i650, <<: *insurer}
  - {id: i651, <<: *insurer}
  - {id: mutual, <<: *insurer, intangibles: 200}
  - {id: owned, <<: *insurer}
  - {id: stock, <<: *insurer}
  - {id: all-goodwill, <<: *insurer, intangibles: 1000}
  - {id: holding, type: holding_company}

instruments:
  - &debt {id: d149, issuer: i149, amount: 149, ranking: senior, maturity: 2040-01-01}
  - {id: d150, <<: *debt, issuer: i150, amount: 150}
  - {id: d199, <<: *debt, issuer: i199, amount: 199}
  - {id: d200, <<: *debt, issuer: i200, amount: 200}
  - {id: d349, <<: *debt, issuer: i349, amount: 349}
  - {id: d350, <<: *debt, issuer: i350, amount: 350}
  - {id: d499, <<: *debt, issuer: i499, amount: 499}
  - {id: d500, <<: *debt, issuer: i500, amount: 500}
  - {id: d649, <<: *debt, issuer: i649, amount: 649}
  - {id: d650, <<: *debt, issuer: i650, amount: 650}
  - {id: d651, <<: *debt, issuer: i651, amount: 651}
  - {id: notes, <<: *debt, issuer: mutual, amount: 200, ranking: surplus_note}
  - {id: sold-notes, <<: *debt, issuer: owned, amount: 100, ranking: surplus_note}
  - {id: parents-notes, <<: *debt, issuer: owned, amount: 400, ranking: surplus_note, holder: affiliate}
  - {id: shares, <<: *debt, issuer: stock, amount: 250, ranking: preferred, included_in_equity: false}

expect:
  "2005":
    i149: {operating_company_band: aaa, leverage_category: aaa}
    i150: {operating_company_band: aa+, leverage_category: aa}
    i199: {operating_company_band: aa+}
    i200: {operating_company_band: aa/aa-, leverage_category: aa}
    i349: {operating_company_band: aa/aa-}
    i350: {operating_company_band: a+/a/a-, leverage_category: a}
    i499: {operating_company_band: a+/a/a-}
    i500: {operating_company_band: bbb+/bbb/bbb-, leverage_category: bbb}
    i649: {operating_company_band: bbb+/bbb/bbb-}
    i650: {operating_company_band: bb+/bb/bb-, leverage_category: bb}
    i651: {operating_company_band: bb+/bb/bb-}
    # Its 200 of notes count both as debt and as surplus. Goodwill does not count.
    mutual: {tangible_surplus: 800, operating_company_leverage: 25%}
    # The notes that an affiliate holds are surplus, and not debt.
    owned: {tangible_surplus: 1000, operating_company_leverage: 10%, leverage_category: aaa}
    # Preferred shares are surplus too, even if the equity given leaves them out.
    stock: {tangible_surplus: 1250, operating_company_leverage: 20%}
    all-goodwill: {operating_company_leverage: not_applicable, operating_company_band: bb+/bb/bb-}
    holding: {operating_company_leverage: not_applicable, operating_company_band: not_applicable}
