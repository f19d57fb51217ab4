# Exhibit C.1 of the surplus note criteria, beside 2014, which notches a note as subordinated debt.
name: Ratings of surplus notes
as_of: 2025-12-31
entities:
  - {id: aaa, type: operating_company, published_icr: aaa}
  - {id: bbb, type: operating_company, published_icr: bbb}
  - {id: bbb-, type: operating_company, published_icr: bbb-}
  - {id: bb+, type: operating_company, published_icr: bb+}
  # Lifted from B- to B (bb), or to B+ (bbb-) at best, so its range crosses the exhibit's bound.
  - {id: member, type: operating_company, supported_by: aaa, ownership: 100%, standalone_fsr: B-,
     importance: important}
  # Lifted from B (bb) to B+ (bbb-), so its worst crosses the bound.
  - {id: lifted, type: operating_company, supported_by: aaa, ownership: 100%, standalone_fsr: B,
     importance: important}
instruments:
  - {id: of-aaa, issuer: aaa, ranking: surplus_note}
  - {id: of-bbb, issuer: bbb, ranking: surplus_note}
  - {id: of-bbb-, issuer: bbb-, ranking: surplus_note}
  - {id: of-bb+, issuer: bb+, ranking: surplus_note}
  - {id: of-member, issuer: member, ranking: surplus_note}
  - {id: of-lifted, issuer: lifted, ranking: surplus_note}
expect:
  "2025":
    of-aaa: {rating: aa, rating_best: aa, rating_worst: aa-}
    of-bbb: {rating: bb+, rating_best: bb+, rating_worst: bb}
    of-bbb-: {rating: bb, rating_best: bb, rating_worst: bb-}
    of-bb+: {rating: b+, rating_best: b+, rating_worst: c}
    of-member: {rating: b, rating_best: bb, rating_worst: c}
    of-lifted: {rating: bb, rating_best: bb+, rating_worst: c}
  "2014":
    of-aaa: {rating: aa, rating_best: aa, rating_worst: aa}
    of-bbb: {rating: bb+, rating_best: bb+, rating_worst: bb+}
    of-bbb-: {rating: bb-, rating_best: bb-, rating_worst: bb-}
    of-bb+: {rating: b, rating_best: b, rating_worst: c}
    of-member: {rating: b-, rating_best: bb-, rating_worst: c}
    of-lifted: {rating: bb-, rating_best: bb+, rating_worst: c}
