# Exhibit 4, level by level. Below bb- the figure is ours: four notches or more, stopping at c.
name: A holding company above each insurer
as_of: 2014-05-06
entities:
  - {id: over-aaa, type: holding_company}
  - {id: over-aa+, type: holding_company}
  - {id: over-aa, type: holding_company}
  - {id: over-aa-, type: holding_company}
  - {id: over-a+, type: holding_company}
  - {id: over-a, type: holding_company}
  - {id: over-a-, type: holding_company}
  - {id: over-bbb+, type: holding_company}
  - {id: over-bbb, type: holding_company}
  - {id: over-bbb-, type: holding_company}
  - {id: over-bb+, type: holding_company}
  - {id: over-bb, type: holding_company}
  - {id: over-bb-, type: holding_company}
  - {id: over-b+, type: holding_company}
  - {id: over-b-, type: holding_company}
  - {id: over-ccc, type: holding_company}

  - {id: aaa, type: operating_company, parent: over-aaa, published_icr: aaa}
  - {id: aa+, type: operating_company, parent: over-aa+, published_icr: aa+}
  - {id: aa, type: operating_company, parent: over-aa, published_icr: aa}
  - {id: aa-, type: operating_company, parent: over-aa-, published_icr: aa-}
  - {id: a+, type: operating_company, parent: over-a+, published_icr: a+}
  - {id: a, type: operating_company, parent: over-a, published_icr: a}
  - {id: a-, type: operating_company, parent: over-a-, published_icr: a-}
  - {id: bbb+, type: operating_company, parent: over-bbb+, published_icr: bbb+}
  - {id: bbb, type: operating_company, parent: over-bbb, published_icr: bbb}
  - {id: bbb-, type: operating_company, parent: over-bbb-, published_icr: bbb-}
  - {id: bb+, type: operating_company, parent: over-bb+, published_icr: bb+}
  - {id: bb, type: operating_company, parent: over-bb, published_icr: bb}
  - {id: bb-, type: operating_company, parent: over-bb-, published_icr: bb-}
  - {id: b+, type: operating_company, parent: over-b+, published_icr: b+}
  - {id: b-, type: operating_company, parent: over-b-, published_icr: b-}
  - {id: ccc, type: operating_company, parent: over-ccc, published_icr: ccc}
expect:
  "2005":
    over-a: {icr: not_covered, icr_best: not_covered, icr_worst: not_covered, fsr: not_applicable}
  "2014": &exhibit
    over-aaa: {icr: aa, icr_best: aaa, icr_worst: aa}
    over-aa+: {icr: aa-, icr_best: aa-, icr_worst: a+}
    over-aa: {icr: a, icr_best: a, icr_worst: a}
    over-aa-: {icr: a-, icr_best: a-, icr_worst: a-}
    over-a+: {icr: bbb+, icr_best: bbb+, icr_worst: bbb+}
    over-a: {icr: bbb, icr_best: bbb, icr_worst: bbb}
    over-a-: {icr: bbb-, icr_best: bbb-, icr_worst: bbb-}
    over-bbb+: {icr: bb+, icr_best: bb+, icr_worst: bb+}
    over-bbb: {icr: bb, icr_best: bb, icr_worst: bb}
    over-bbb-: {icr: bb-, icr_best: bb-, icr_worst: b+}
    over-bb+: {icr: b, icr_best: b, icr_worst: b}
    over-bb: {icr: b-, icr_best: b-, icr_worst: b-}
    over-bb-: {icr: ccc+, icr_best: ccc+, icr_worst: ccc}
    over-b+: {icr: ccc, icr_best: ccc, icr_worst: c}
    over-b-: {icr: cc, icr_best: cc, icr_worst: c}
    over-ccc: {icr: c, icr_best: c, icr_worst: c}
  "2025": *exhibit
