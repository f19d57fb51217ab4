# Where the continuum of hybrid-credit.yaml ends. In this edition a hybrid can reach the equity end.
subject: instrument

decisions:
  most_credit:
    formula: 100%
    basis: stated
    cite: {source: hybrids-2005, at: Equity-debt continuum}
    note: Perpetual preferred shares stand at the equity end, beside common stock.
  scored_credit:
    formula: continuum_credit
