# The figures are AM Best's, in millions. Dates, and terms that the examples leave out, are ours.
name: The worked examples of Exhibits B.3 and C.3 to C.5
as_of: 2025-01-01

entities:
  - {id: xyz, type: holding_company, equity: 3000}
  - {id: xyz-unit, type: operating_company, parent: xyz, equity: 2500, new_downstreamed_capital: 1000}
  - {id: aaa-group, type: holding_company, equity: 15000, other_equity_adjustments: 3000}
  - {id: abc, refinancing_record: true}
  - {id: co-123, refinancing_record: true}
  - {id: co-789, type: holding_company, equity: 1000}

instruments:
  - &note {id: xyz-note, issuer: xyz, amount: 1000, ranking: subordinated, maturity: 2065-01-01,
     deferral: optional, regulatory_capital: true}
  - {id: xyz-earlier, <<: *note, amount: 500, maturity: 2055-01-01}
  - {id: aaa-notes, <<: *note, issuer: aaa-group, amount: 8000}
  - {id: abc-note, issuer: abc, ranking: subordinated, maturity: 2045-01-01, first_call: 2031-01-01,
     deferral: mandatory}
  - {id: note-123, issuer: co-123, ranking: subordinated, maturity: 2050-01-01, first_call: 2029-01-01,
     deferral: mandatory}
  - {id: zzz-note, ranking: junior_subordinated, maturity: perpetual, first_call: 2028-01-01,
     step_up_bps: 150, deferral: payment_in_kind}
  - {id: note-789, <<: *note, issuer: co-789, ranking: junior_subordinated, maturity: perpetual,
     cumulative: false, conversion: on_trigger}

expect:
  "2025":
    xyz: {total_capital: 4500, unadjusted_leverage: about 33%, hybrid_capital: 750, available_capital: 3750}
    xyz-unit: {downstreamed_adjustment: 1000, available_capital: 3500}
    aaa-group: {hybrid_capital: 4500, available_capital: 22500}
    # Its note is equity, so it is no debt and stands outside both limits.
    co-789: {credit_before_cap: 0, financial_debt: 0, total_capital: 2000,
             adjusted_leverage: 0%, available_capital: 2000}
    xyz-note: {permanence_credit: 30%, servicing_credit: 5%, subordination_credit: 25%, equity_credit: 60%}
    abc-note: {permanence_credit: 20%, servicing_credit: 10%, subordination_credit: 25%, equity_credit: 55%}
    note-123: {permanence_credit: 20%, servicing_credit: 10%, subordination_credit: 25%, equity_credit: 55%}
    zzz-note: {permanence_credit: 10%, servicing_credit: 5%, subordination_credit: 30%, equity_credit: 45%}
    note-789: {equity_credit: 100%, bcar_credit: 100%}
