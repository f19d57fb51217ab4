# Branches, support through several levels, and support by a holding company.
name: Whose rating counts
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - {id: weak, type: operating_company, published_fsr: B}
  - {id: branch, type: branch, parent: re, standalone_fsr: C}
  - {id: branch-with-friend, type: branch, parent: weak, supported_by: re}
  - {id: limited-branch, type: branch, parent: re, branch_liability_limited: true, standalone_fsr: B+,
     importance: integral}

  - {id: regional, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B++, importance: important}
  - {id: local, type: operating_company, supported_by: regional, ownership: 100%,
     standalone_fsr: B++, importance: integral}
  - {id: distant, type: operating_company, supported_by: regional, ownership: 100%,
     standalone_fsr: B+, importance: integral}
  - {id: stronger, type: operating_company, supported_by: regional, ownership: 100%,
     standalone_fsr: A, importance: incidental}

  - {id: holding, type: holding_company, lead_operating_company: lead}
  - {id: lead, type: operating_company, parent: holding, supported_by: holding, standalone_fsr: A}
  - {id: sister, type: operating_company, supported_by: holding, ownership: 100%,
     parent: holding, standalone_fsr: B++, importance: integral}
  - {id: group, type: holding_company, published_fsr: A+}
  - {id: only-insurer, type: operating_company, supported_by: group, ownership: 100%,
     parent: group, standalone_fsr: A, importance: integral}

  # The member backs the lead, whose rating is the one that would back the member.
  - {id: circle, type: holding_company, lead_operating_company: circle-lead}
  - {id: circle-lead, type: operating_company, supported_by: circle-member, published_fsr: A}
  - {id: circle-member, type: operating_company, supported_by: circle, ownership: 100%,
     standalone_fsr: B++, importance: important}
expect:
  "2005":
    branch: {fsr: A+, fsr_best: A+, icr: aa, affiliation_code: not_applicable}
    branch-with-friend: {fsr: B, affiliation_code: not_applicable}
    limited-branch: {fsr: A-}   # as a subsidiary, two levels at most

    regional: {fsr: A-, fsr_best: A}
    local: {fsr: A-, fsr_best: A, icr: a-, icr_best: a, affiliation_code: g}
    distant: {fsr: A-, fsr_best: A-, icr: a-, icr_best: a-, affiliation_code: g}   # A is out of reach
    stronger: {fsr: A-, fsr_best: A}

    lead: {fsr: A, affiliation_code: not_applicable}
    sister: {supporter: lead, fsr: A, affiliation_code: g}
    circle-member: {fsr: A-}   # the lead's published rating breaks the circle
  "2014":
    only-insurer: {fsr: A+, icr: aa-, affiliation_code: g}
    group: {icr: a-}
