# No lift is automatic, so a member's range reaches down to its stand-alone rating.
name: Members at worst
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - &member {id: lifted, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: A-, importance: important}
  - {<<: *member, id: integral, importance: integral}
  - {<<: *member, id: incidental, importance: incidental}
  - {<<: *member, id: published, published_fsr: A}

  # Their supporter is A, and A- at worst.
  - {<<: *member, id: weaker, supported_by: lifted, standalone_fsr: B++}
  - {<<: *member, id: level, supported_by: lifted, standalone_fsr: A}
  - {id: branch, type: branch, parent: lifted}

  - &pooled {id: pooled, type: operating_company, supported_by: re, ownership: 100%, standalone_fsr: B,
     support_agreement: pool, joint_and_several: true, pure_pool: true, capital_supports_rating: true,
     covers_run_off: true, covers_prior_years: true, notice_months: 12}
  - &failed {<<: *pooled, id: two-granted, importance: incidental, pure_pool: false, explicit_support_levels: 2}
  - {<<: *failed, id: three-granted, explicit_support_levels: 3}
  - {<<: *failed, id: three-and-sound, explicit_support_levels: 3, pure_pool: true}
  - {id: badly-guaranteed, type: operating_company, supported_by: re, ownership: 100%, standalone_fsr: B,
     importance: incidental, support_agreement: guarantee, guarantee_enforceable: false,
     guarantee_covers_policyholders: false, meets_minimum_strength: true, notice_months: 0}
expect:
  "2005": &worst
    lifted: {fsr: A, fsr_best: A+, fsr_worst: A-, icr: a, icr_best: aa-, icr_worst: a-}
    integral: {fsr: A+, fsr_worst: A-, icr: aa, icr_worst: a-}
    incidental: {fsr: A-, fsr_worst: A-, icr_worst: a-}
    published: {fsr_worst: A, icr_worst: a}

    weaker: {fsr: A-, fsr_worst: B++}
    level: {fsr: A, fsr_worst: A-, icr_worst: a-}
    branch: {fsr: A, fsr_worst: A-, icr_worst: a-}

    pooled: {fsr: A+, fsr_worst: A+, icr_worst: aa}
    two-granted: {fsr: B++, fsr_worst: B, rating_findings: []}
    three-granted:
      fsr: A-
      rating_findings:
        - The case grants more for an agreement that fails its conditions than implicit support can give. Check it.
    three-and-sound: {fsr: A+, rating_findings: []}
    badly-guaranteed: {fsr: B, fsr_best: A+, fsr_worst: B, affiliation_code: not_applicable}
  "2014": *worst
  "2025": *worst
