name: Credit for surplus notes
as_of: 2025-01-01

entities:
  - {id: holding, type: holding_company, equity: 1000}
  - {id: insurer, type: operating_company, parent: holding, equity: 1000}
  - {id: other-holding, type: holding_company}

instruments:
  - {id: outside, issuer: insurer, amount: 400, ranking: surplus_note, maturity: 2050-01-01}
  - {id: inside, issuer: insurer, amount: 100, ranking: surplus_note, maturity: 2050-01-01, holder: affiliate}
  - &note {id: over-ten, ranking: surplus_note, maturity: 2035-01-02}
  - {id: ten, <<: *note, maturity: 2035-01-01}
  - {id: five, <<: *note, maturity: 2030-01-01}
  - {id: under-five, <<: *note, maturity: 2029-12-31}
  - {id: two, <<: *note, maturity: 2027-01-01}
  - {id: one-inside, <<: *note, maturity: 2026-01-01, holder: affiliate}
  - {id: ranks-too-high, <<: *note, subordinated_to_all_creditors: false}
  - {id: unregulated, <<: *note, regulator_approves_payments: false}
  - {id: blemished, <<: *note, issuer: other-holding, first_call: 2026-01-01, investor_put: 2033-01-01,
     step_up_bps: 25, repairs_weak_business: true}
  - {id: bond, ranking: senior}

expect:
  "2025":
    # The affiliate's note is eliminated, and the other earns nothing.
    holding: {financial_debt: 400, hybrid_credit: 0}
    # 90% of 400 and 95% of 100: capped in leverage, and not in BCAR.
    insurer:
      {total_capital: 1000, credit_before_cap: 455, hybrid_credit: 200, adjusted_leverage: 30%,
       uncapped_capital: 455, available_capital: 955}
    outside: {equity_credit: 90%, bcar_credit: 90%}
    inside: {equity_credit: 95%, bcar_credit: 95%}
    over-ten: {surplus_note_findings: []}
    ten:
      bcar_credit: 90%
      surplus_note_findings:
        - The time left is short for a note that is like equity.
    five: {bcar_credit: 90%}
    under-five: {bcar_credit: about 89.95%}
    two: {bcar_credit: 36%, equity_credit: 36%}
    one-inside: {bcar_credit: 19%}
    ranks-too-high:
      bcar_credit: 0%
      surplus_note_findings:
        - It does not rank after all creditors, so it earns no credit.
    unregulated:
      bcar_credit: 0%
      surplus_note_findings:
        - Its payments do not need the regulator's consent, so it earns no credit.
    blemished:
      bcar_credit: 90%
      surplus_note_findings:
        - The time left is short for a note that is like equity.
        - It can be called. That weighs on permanence but does not change the credit here.
        - Investors can put it, so its credit runs off towards the put date.
        - Its coupon steps up. That weighs on permanence but does not change the credit here.
        - It props up loss-making business, which weakens the quality of capital.
        - Only insurers issue surplus notes. In a holding company's leverage it earns no credit.
    bond: {surplus_note_share: not_applicable, surplus_note_credit: not_applicable, surplus_note_findings: []}
