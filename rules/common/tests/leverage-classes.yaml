# Each company has 1,000 of capital, unless it says otherwise, and is named after its debt.
name: The classes of leverage, on and beside their bounds
as_of: 2025-01-01

entities:
  - &holding {id: h149, type: holding_company, equity: 851}
  - {id: h150, <<: *holding, equity: 850}
  - {id: h249, <<: *holding, equity: 751}
  - {id: h250, <<: *holding, equity: 750}
  - {id: h349, <<: *holding, equity: 651}
  - {id: h350, <<: *holding, equity: 650}
  - {id: h449, <<: *holding, equity: 551}
  - {id: h450, <<: *holding, equity: 550}
  - {id: h649, <<: *holding, equity: 351}
  - {id: h650, <<: *holding, equity: 350}
  - {id: h651, <<: *holding, equity: 349}
  # Capital of zero, and of less
  - {id: h100, <<: *holding, equity: -100}
  - {id: h50, <<: *holding, equity: -500}

instruments:
  - &debt {id: d149, issuer: h149, amount: 149, ranking: senior, maturity: 2040-01-01}
  - {id: d150, <<: *debt, issuer: h150, amount: 150}
  - {id: d249, <<: *debt, issuer: h249, amount: 249}
  - {id: d250, <<: *debt, issuer: h250, amount: 250}
  - {id: d349, <<: *debt, issuer: h349, amount: 349}
  - {id: d350, <<: *debt, issuer: h350, amount: 350}
  - {id: d449, <<: *debt, issuer: h449, amount: 449}
  - {id: d450, <<: *debt, issuer: h450, amount: 450}
  - {id: d649, <<: *debt, issuer: h649, amount: 649}
  - {id: d650, <<: *debt, issuer: h650, amount: 650}
  - {id: d651, <<: *debt, issuer: h651, amount: 651}
  - {id: d100, <<: *debt, issuer: h100, amount: 100}
  - {id: d50, <<: *debt, issuer: h50, amount: 50}

expect:
  "2005":
    h149: {leverage_category: aaa}
    h150: {leverage_category: aa}
    h249: {leverage_category: aa}
    h250: {leverage_category: a}
    h349: {leverage_category: a}
    h350: {leverage_category: bbb}
    h449: {leverage_category: bbb}
    h450: {leverage_category: bb}
    h649: {leverage_category: bb}
    h650: {leverage_category: b}
    h651: {leverage_category: b}
    h100:
      adjusted_leverage: not_applicable
      leverage_category: b
      leverage_findings:
        - Total capital is zero or less, so leverage has no meaning and takes the weakest class.
    h50: {unadjusted_leverage: not_applicable, leverage_category: b}
  "2014":
    h149: {leverage_category: aaa}
    h150: {leverage_category: aa}
    h249: {leverage_category: aa}
    h250: {leverage_category: a}
    h349: {leverage_category: a}
    h350: {leverage_category: bbb}
    h449: {leverage_category: bbb}
    h450: {leverage_category: bb}
    h649: {leverage_category: bb}
    h650: {leverage_category: b}
    h651: {leverage_category: b}
    h100: {leverage_category: b}
    h50: {leverage_category: b}
  "2025":
    h249: {leverage_assessment: positive}
    h250: {leverage_assessment: neutral}
    h449: {leverage_assessment: neutral}
    h450: {leverage_assessment: negative}
    h650: {leverage_assessment: negative}
    h651: {leverage_assessment: very_negative}
    h100: {leverage_assessment: very_negative}
    h50: {leverage_assessment: very_negative}
