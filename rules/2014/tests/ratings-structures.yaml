# Which insurer a holding company is notched from, in groups of several shapes.
name: Shapes of groups
as_of: 2014-05-06
entities:
  # Two holding companies in a stack, and an insurer that owns another
  - {id: top, type: holding_company}
  - {id: middle, type: holding_company, parent: top}
  - {id: finance, type: holding_company, parent: top}
  - {id: main, type: operating_company, parent: middle, published_icr: aa-}
  - {id: small, type: operating_company, parent: main, published_icr: bbb}

  # Sister insurers, with and without a lead
  - {id: led, type: holding_company, lead_operating_company: life}
  - {id: life, type: operating_company, parent: led, published_icr: a}
  - {id: motor, type: operating_company, parent: led, published_icr: aa}
  - {id: unled, type: holding_company}
  - {id: marine, type: operating_company, parent: unled, published_icr: a}
  - {id: health, type: operating_company, parent: unled, published_icr: aa}

  # A published ICR stands, whatever the notching
  - {id: rated, type: holding_company, published_icr: a}
  - {id: weak, type: operating_company, parent: rated, published_icr: bbb-}

  # The lead is lifted by an insurer abroad: from B+ to B++ (bbb), or A- (a-) at best
  - {id: local, type: holding_company, parent: main}
  - {id: lifted, type: operating_company, parent: local, supported_by: main, ownership: 100%,
     standalone_fsr: B+, importance: important}
instruments:
  - {id: rated-sub, issuer: rated, ranking: subordinated}
  - {id: local-sub, issuer: local, ranking: subordinated}
  - {id: lifted-senior, issuer: lifted, ranking: senior}
expect:
  "2014": &notched
    top: {lead_operating_company: main, icr: a-, rating_given: true}
    middle: {icr: a-}
    finance: {icr: unknown, rating_given: false}
    led: {icr: bbb}
    unled: {icr: unknown}
    rated: {icr: a, icr_best: a, icr_worst: a}
    rated-sub: {rating: a-, rating_worst: a-}
    # At worst it stays B+ (bbb-), where both exhibits widen by a notch.
    lifted: {icr: bbb, icr_best: a-, icr_worst: bbb-}
    local: {icr: bb, icr_best: bbb-, icr_worst: b+}
    local-sub: {rating: bb-, rating_best: bb+, rating_worst: b}
    lifted-senior: {rating: bbb-, rating_best: bbb+, rating_worst: bb}
  "2025": *notched
