as_of: 2015-12-31
entities:
  - {id: insurer, scr: 100, mcr: 40, unrestricted_tier_1: 150}
expect:
  solvency-ii:
    insurer: {scr_ratio: 150%, own_funds_findings: [Solvency II did not apply before 2016.]}
