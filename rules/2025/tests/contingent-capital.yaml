name: Contingent capital facilities
as_of: 2025-01-01

entities:
  - {id: holding, type: holding_company}
  - {id: insurer, type: operating_company}
  - {id: group, type: holding_company, equity: 5000}
  - {id: member, type: operating_company, parent: group, equity: 900}
  - {id: lump, equity: 950, contingent_capital: 50}

facilities:
  - &put {id: passed-down, sponsor: holding, amount: 100, fully_funded: true, trigger: defined_event,
     must_downstream: true}
  - {id: unfunded, <<: *put, fully_funded: false}
  - {id: discretionary, <<: *put, trigger: discretionary}
  - {id: kept, <<: *put, must_downstream: false}
  - {id: shares, <<: *put, sponsor: insurer, must_downstream: false, securities: common_equity}
  - {id: plain-debt, <<: *put, sponsor: insurer}
  - &letter {id: letter, sponsor: insurer, form: letter_of_credit, letter_of_credit_accepted: true}
  - {id: letter-refused, <<: *letter, letter_of_credit_accepted: false}
  - {id: letter-passed-down, <<: *letter, sponsor: holding, must_downstream: true}
  - {id: letter-kept, <<: *letter, sponsor: holding, must_downstream: false}
  - {id: for-member, <<: *put, sponsor: group, beneficiary: member}
  - {id: hybrid, <<: *put, sponsor: member, securities: hybrid, hybrid_equity_credit: 60%}

expect:
  "2025":
    # Nothing for the debt that it would issue itself, and 60% of its insurer's 100.
    group:
      {eligible_contingent_capital: 60, financial_debt: 200, total_capital: 5200, hybrid_credit: 60,
       available_capital: 5060}
    # The parent's facility adds capital and no debt.
    member: {eligible_contingent_capital: 160, contingent_credit: 100, financial_debt: 100}
    lump: {adjusted_leverage: 5%, available_capital: 1000}
    passed-down: {facility_credit: 100%, pro_forma_debt: 100, facility_findings: []}
    unfunded:
      facility_credit: 0%
      pro_forma_debt: 0
      facility_findings:
        - It earns no published credit and adds no debt, but may count in stress tests and in judgment.
    discretionary: {facility_credit: 0%}
    kept: {facility_credit: 0%}
    shares: {facility_credit: 100%, pro_forma_debt: 0}
    plain-debt: {facility_credit: 0%, pro_forma_debt: 0}
    letter: {facility_credit: 100%, pro_forma_debt: 0}
    letter-refused: {facility_credit: 0%}
    letter-passed-down: {facility_credit: 100%}
    letter-kept: {facility_credit: 0%}
    hybrid: {facility_credit: 60%, pro_forma_debt: 100, pro_forma_credit: 60}
