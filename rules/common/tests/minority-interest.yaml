name: Minority interest, and preferred shares with no dividends
as_of: 2025-12-31

entities:
  - &part {id: part-owned, type: holding_company, equity: 600, minority_interest: 400, net_required_capital: 700}
  - {<<: *part, id: added-by-hand, other_equity_adjustments: 400}
  - {<<: *part, id: other-adjustment, other_equity_adjustments: 399}
  - {<<: *part, id: notes-below}
  - {id: insurer, type: operating_company, parent: notes-below}
  - {<<: *part, id: own-shares}
  - {<<: *part, id: dividends-given, preferred_dividends: 1}
  - {<<: *part, id: no-payments}

instruments:
  - {id: notes, issuer: insurer, amount: 10, ranking: surplus_note, maturity: 2055-12-31}
  - &shares {id: shares, issuer: own-shares, amount: 10, ranking: preferred, maturity: 2055-12-31, deferral: none}
  - {<<: *shares, id: paying-shares, issuer: dividends-given}
  - {<<: *shares, id: free-shares, issuer: no-payments, deferral: no_scheduled_payments}

expect:
  "2005": &same
    notes-below:
      coverage_findings: []
      leverage_findings:
        - A subsidiary's listed preferred shares or surplus notes count twice if minority_interest includes them.
    own-shares:
      leverage_findings: []
      coverage_findings:
        - Preferred shares are listed but no preferred_dividends, so coverage may be overstated.
    dividends-given: {coverage_findings: []}
    no-payments: {coverage_findings: []}
  "2014":
    <<: *same
    part-owned: {available_capital: 1000, capital_findings: []}
    added-by-hand: &twice
      capital_findings:
        - Minority interest is counted. Check that other_equity_adjustments does not include it too.
  "2025":
    <<: *same
    part-owned: {bcar: 30%, capital_findings: []}
    added-by-hand: *twice
    other-adjustment: {capital_findings: []}
