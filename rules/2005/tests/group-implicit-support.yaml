# The supporter is aa, so A+. Below it stand A, A- and B++, in that order.
name: Lift and drag without an agreement
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - {id: integral-A+, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A+, importance: integral}
  - {id: integral-A, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A, importance: integral}
  - {id: integral-A-, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A-, importance: integral}
  - {id: integral-B++, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B++, importance: integral}
  - {id: important-A, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A, importance: important}
  - {id: important-A-, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A-, importance: important}
  - {id: important-B++, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B++, importance: important}
  - {id: incidental-A, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A, importance: incidental}
  - {id: newcomer, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A-, importance: integral, new_to_group: true}

  - {id: half, type: operating_company, supported_by: re, ownership: 50%,
     standalone_fsr: A, importance: integral}
  - {id: over-half, type: operating_company, supported_by: re, ownership: 50.01%,
     standalone_fsr: A, importance: integral}
  - {id: board, type: operating_company, supported_by: re,
     standalone_fsr: A, importance: integral, board_control: true}
  - {id: run-apart, type: operating_company, supported_by: re, standalone_fsr: A, common_governance: false}
  - {id: failing, type: operating_company, supported_by: re,
     standalone_fsr: A, meets_group_expectations: false}

  - {id: weak, type: operating_company, published_fsr: B++}
  - {id: dragged, type: operating_company, supported_by: weak, standalone_fsr: A-}
  - {id: insulated-A-, type: operating_company, supported_by: weak, standalone_fsr: A-, insulated: true}
  - {id: insulated-A, type: operating_company, supported_by: weak, standalone_fsr: A, insulated: true}
  - {id: insulated-A+, type: operating_company, supported_by: weak, standalone_fsr: A+, insulated: true}

  - {id: alone, type: operating_company, standalone_fsr: A}
  - {id: published, type: operating_company, supported_by: re, ownership: 100%,
     published_fsr: A-, standalone_fsr: A, importance: integral}
expect:
  "2005":
    # Within two levels an integral member is assigned its supporter's ratings.
    integral-A+: &assigned {fsr: A+, fsr_best: A+, icr: aa, icr_best: aa, affiliation_code: g}
    integral-A: *assigned
    integral-A-: *assigned
    integral-B++: {fsr: A, fsr_best: A, icr: a, affiliation_code: not_applicable}
    # An important one may draw level, but is still rated on its own.
    important-A: {fsr: A+, fsr_best: A+, icr: aa-, affiliation_code: not_applicable}
    important-A-: {fsr: A, fsr_best: A+, icr: a, icr_best: aa-}
    important-B++: {fsr: A-, fsr_best: A}
    incidental-A: &unlifted {fsr: A, fsr_best: A, affiliation_code: not_applicable}
    newcomer: {fsr: A, fsr_best: A+, affiliation_code: not_applicable}

    half: *unlifted
    over-half: *assigned
    board: *assigned
    run-apart: *unlifted
    failing: *unlifted

    # Under a B++ supporter, insulation allows A at most.
    dragged: {fsr: B++, fsr_best: A-}
    insulated-A-: {fsr: A-, fsr_best: A-}
    insulated-A: {fsr: A, fsr_best: A}
    insulated-A+: {fsr: A, fsr_best: A}

    alone: {fsr: A, fsr_best: A, member_fsr_best: A, explicit_lift: 0}
    published: {fsr: A-, fsr_best: A-, member_fsr: A+, affiliation_code: not_applicable}
