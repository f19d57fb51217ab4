# Where the continuum carried from 2005 ends. In this edition no hybrid reaches the equity end.
subject: instrument

decisions:
  most_credit:
    formula: 90%
    basis: assumed
    cite: &continuum {source: holding-2014, at: Equity credit for hybrids}
    note: >-
      The text leaves only common stock at the equity end, and does not say how near a hybrid can come.
      The figure is ours, and 75% to 100% is plausible.

  # The bound is most_credit. As a table, it marks as assumed only the scores that it cuts.
  scored_credit:
    hit: first
    cite: *continuum
    rules:
      - {id: stopped, when: {continuum_credit: over 90%}, then: most_credit, basis: assumed}
      - {id: below, then: continuum_credit, basis: inferred}
