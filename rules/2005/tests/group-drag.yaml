# Downwards the FSRs run A++, A+, A, A-, B++, B+, B.
name: Drag from a weaker group
as_of: 2005-01-31
entities:
  # Under a parent rated B, with no supporter named
  - {id: weak, type: operating_company, published_fsr: B}
  - &owned {id: far-above, type: operating_company, parent: weak, ownership: 100%, standalone_fsr: A++}
  - {<<: *owned, id: two-above, standalone_fsr: B++}
  - {<<: *owned, id: one-above, standalone_fsr: B+}
  - {<<: *owned, id: level, standalone_fsr: B}
  - {<<: *owned, id: below, standalone_fsr: B-, importance: integral}
  - {<<: *owned, id: insulated, insulated: true}
  - {<<: *owned, id: published, published_fsr: A}
  - {<<: *owned, id: grandchild, parent: far-above}

  # Control
  - {<<: *owned, id: half, ownership: 50%}
  - {<<: *owned, id: over-half, ownership: 50.01%}
  - {<<: *owned, id: board, ownership: 10%, board_control: true}
  - {id: untold, type: operating_company, parent: weak, standalone_fsr: A++}
  - {id: untold-level, type: operating_company, parent: weak, standalone_fsr: B}
  - {id: outsider, type: operating_company, supported_by: weak, ownership: 10%, common_governance: false,
     standalone_fsr: A++, importance: incidental}
  - {id: associate, type: holding_company, parent: weak, ownership: 30%, lead_operating_company: associates-lead}
  - {<<: *owned, id: associates-lead, parent: associate}

  # The ICR stops at the supporter's, though an FSR of A alone would give a
  - {id: upper, type: operating_company, published_icr: a+}
  - {id: dragged, type: operating_company, supported_by: upper, ownership: 100%, standalone_fsr: A++,
     importance: important}
  - {<<: *owned, id: insulated-above-upper, parent: upper, insulated: true}

  # Through holding companies: to the lead insurer, and the lead itself to the insurer above
  - {id: holding, type: holding_company, parent: upper, lead_operating_company: lead}
  - {<<: *owned, id: lead, parent: holding}
  - {<<: *owned, id: sister, parent: holding}
  - {id: small-group, type: holding_company, lead_operating_company: small-lead}
  - {<<: *owned, id: small-lead, parent: small-group, standalone_fsr: B+}
  - {id: unrated, type: operating_company, parent: small-group}
  - {<<: *owned, id: below-unrated, parent: unrated}
  - {id: rated-group, type: holding_company, published_fsr: A}
  - {<<: *owned, id: in-rated-group, parent: rated-group}

  # With no lead there is nothing to hold a member to
  - {id: unled, type: holding_company, standalone_fsr: A}
  - {<<: *owned, id: first, parent: unled}
  - {<<: *owned, id: second, parent: unled, standalone_fsr: B}

  # No company is held to a rating that comes from itself
  - {id: circle, type: holding_company, lead_operating_company: backed-lead}
  - {<<: *owned, id: backed-lead, parent: circle, supported_by: backer, standalone_fsr: A-, importance: integral}
  - {<<: *owned, id: backer, parent: circle, standalone_fsr: A+}
  - {id: stack, type: holding_company, lead_operating_company: inner-lead}
  - {<<: *owned, id: owns-the-lead, parent: stack, standalone_fsr: A}
  - {<<: *owned, id: inner-lead, parent: owns-the-lead, standalone_fsr: A+}
  # The sister is held to the lead, and supports the lead's owner
  - {id: ring, type: holding_company, lead_operating_company: ring-lead}
  - {<<: *owned, id: ring-sister, parent: ring}
  - {<<: *owned, id: ring-owner, parent: ring, supported_by: ring-sister, standalone_fsr: B++, importance: integral}
  - {<<: *owned, id: ring-lead, parent: ring-owner, standalone_fsr: A-}
  - {<<: *owned, id: beside-ring, parent: ring-owner}
  # Each of two owners is supported by the other's subsidiary
  - {<<: *owned, id: east, supported_by: west-child, standalone_fsr: B, importance: incidental}
  - {<<: *owned, id: west, supported_by: east-child, standalone_fsr: B, importance: incidental}
  - {<<: *owned, id: east-child, parent: east, standalone_fsr: A}
  - {<<: *owned, id: west-child, parent: west, standalone_fsr: A}
expect:
  "2005": &drag
    far-above: &dragged {fsr: B, fsr_best: B++, fsr_worst: B, icr: bb, icr_best: bbb, icr_worst: bb, rating_findings: []}
    two-above: *dragged
    one-above: {fsr: B, fsr_best: B+, fsr_worst: B}
    level: {fsr: B, fsr_best: B, fsr_worst: B, affiliation_code: not_applicable}
    below: {fsr: B-, fsr_best: B-, fsr_worst: B-}   # a lift needs supported_by
    insulated: {fsr: B++, fsr_best: B++, fsr_worst: B}
    published: {fsr: A, fsr_best: A, fsr_worst: A}
    grandchild: {fsr: B, fsr_best: A, fsr_worst: B}

    half: &free {fsr: A++, fsr_best: A++, fsr_worst: A++, rating_findings: []}
    over-half: *dragged
    board: *dragged
    untold:
      fsr: B
      rating_findings: [It is dragged as if the group controlled it. Give its ownership or board_control.]
    untold-level: {rating_findings: []}
    outsider: *free
    associates-lead: *free

    dragged: &upper {fsr: A, icr: a+, icr_best: aa+, icr_worst: a+}
    insulated-above-upper: {fsr: A++, fsr_worst: A, icr: aa+, icr_worst: a+}

    lead: {<<: *upper, held_to: upper}
    sister: {<<: *upper, held_to: lead}
    small-lead: {fsr: B+, held_to: not_applicable, rating_findings: []}
    below-unrated: {fsr: B+, held_to: small-lead}
    in-rated-group: {fsr: A, icr: a}   # not the holding company's ICR, which is notched lower

    unled: {held_to: not_applicable}
    first:
      fsr: A++
      rating_findings:
        - A weaker group could drag it down. Give its parent's rating, or name and rate the lead insurer.

    backer: {fsr: A+}
    backed-lead: {fsr: A+}
    owns-the-lead: {fsr: A, held_to: not_applicable}
    inner-lead: {fsr: A}
    ring-lead:
      fsr: A-
      rating_findings: &circular
        - It is not dragged, since its parent's rating rests on its own. Give a published rating for either.
    ring-sister: {fsr: A-, held_to: ring-lead, rating_findings: []}
    ring-owner: {fsr: A-}
    beside-ring: {fsr: A-, held_to: ring-owner, rating_findings: []}
    east-child: {fsr: A, rating_findings: *circular}
    west-child: {fsr: A, rating_findings: *circular}
  "2014": *drag
  "2025": *drag
