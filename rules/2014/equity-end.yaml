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

  # Two rows, so that a score which no plausible limit would cut does not rest on our figure.
  scored_credit:
    hit: first
    cite: *continuum
    rules:
      - id: near_equity
        when: {continuum_credit: over 75%}
        then: min(continuum_credit, most_credit)
        basis: assumed
        note: To set a limit below this bound, move the bound too.
      - {id: below, then: continuum_credit, basis: inferred}
