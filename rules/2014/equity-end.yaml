# Where the continuum carried from 2005 ends. In this edition no hybrid reaches the equity end.

parameters:
  most_credit:
    title: Most credit that a hybrid can earn
    value: 90%
    plausible: 75% to 100%
    type: percent
    basis: assumed
    cite: {source: holding-2014, at: Equity credit for hybrids}
    note: The text leaves only common stock at the equity end, and does not say how near a hybrid can come.
