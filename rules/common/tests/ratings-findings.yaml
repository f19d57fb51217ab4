# Inputs that look as if they should move a rating, and do not.
name: Findings on ratings
as_of: 2025-12-31
entities:
  - {id: agreed, type: operating_company, published_icr: a+, published_fsr: A}
  - {id: at-odds, type: operating_company, published_icr: a+, published_fsr: A+}
  - {id: unrated, type: operating_company}
  - {id: unlinked, type: operating_company, parent: agreed, standalone_fsr: B, importance: integral}
  - {id: stray-branch, type: branch}
  - {id: holding, type: holding_company, supported_by: agreed}
  - {id: lead, type: operating_company, parent: holding, supported_by: holding, ownership: 100%,
     standalone_fsr: B++, importance: integral}
expect:
  "2025":
    agreed: {rating_findings: []}
    at-odds:
      icr: a+
      fsr: A+
      rating_findings: [The published ICR and FSR do not line up. Both stand; check them.]
    unrated: {icr: unknown, fsr: unknown, affiliation_code: not_applicable, rating_findings: []}
    unlinked:
      fsr: B
      rating_findings: [Its importance counts only once supported_by names a supporter.]
    stray-branch:
      fsr: unknown
      rating_findings: [A branch takes its head office's rating. Name that in parent.]
    holding:
      icr: bb
      affiliation_code: not_applicable
      rating_findings: ["Support lifts insurers only, so supported_by has no effect here."]
    lead:
      fsr: B++
      rating_findings:
        - It is the lead insurer of the holding company that supports it, so it gets no lift.
