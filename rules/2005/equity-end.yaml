# Where the continuum of hybrid-credit.yaml ends. In this edition a hybrid can reach the equity end.

parameters:
  most_credit:
    title: Most credit that a hybrid can earn
    value: 100%
    type: percent
    basis: stated
    cite: {source: hybrids-2005, at: Equity-debt continuum}
    note: Perpetual preferred shares stand at the equity end, beside common stock.
