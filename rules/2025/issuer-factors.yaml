# The issuer factors of Exhibit B.2. They move only the three-part score of an issuer's hybrids.
subject: entity

parameters:
  issuer_factor_points:
    title: Points taken off for each negative issuer factor
    value: 5%
    plausible: 0% to 10%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: Exhibit B.2}
    note: The text names the factors and gives no sizes.

facts:
  net_negative_factors: {type: number, title: Negative factors less positive ones}
  issuer_deduction: {type: percent, title: Points taken off for issuer factors}

decisions:
  net_negative_factors:
    hit: sum
    basis: inferred
    cite: {source: capital-2025, at: Exhibit B.2}
    note: The exhibit ranks no factor above another, so each counts once.
    rules:
      - {id: complex, when: {complexity: negative}, then: 1}
      - {id: simple, when: {complexity: positive}, then: -1}
      - {id: poor_intent, when: {management_intent: negative}, then: 1}
      - {id: good_intent, when: {management_intent: positive}, then: -1}
      - {id: unrecognised, when: {regulatory_treatment: negative}, then: 1}
      - {id: recognised, when: {regulatory_treatment: positive}, then: -1}
      - {id: poor_access, when: {market_access: negative}, then: 1}
      - {id: good_access, when: {market_access: positive}, then: -1}

  issuer_deduction:
    cite: {source: capital-2025, at: Exhibits B.2 and B.3}
    rules:
      - id: none
        when: {net_negative_factors: at most 0}
        then: 0%
        basis: inferred
        note: The examples add nothing for a favourable issuer, so a positive factor only offsets a negative.
      - id: negative
        when: {net_negative_factors: over 0}
        then: issuer_factor_points * net_negative_factors
        basis: assumed
