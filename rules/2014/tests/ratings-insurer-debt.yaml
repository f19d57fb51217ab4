# Exhibit 7: every cell, on both sides of each change of row.
name: Debt of insurers
as_of: 2014-05-06
entities:
  - {id: aaa, type: operating_company, published_icr: aaa}
  - {id: bbb+, type: operating_company, published_icr: bbb+}
  - {id: bbb, type: operating_company, published_icr: bbb}
  - {id: bbb-, type: operating_company, published_icr: bbb-}
  - {id: bb+, type: operating_company, published_icr: bb+}
  - {id: ccc, type: operating_company, published_icr: ccc}
instruments:
  - {id: senior-of-aaa, issuer: aaa, ranking: senior}
  - {id: subordinated-of-aaa, issuer: aaa, ranking: subordinated}
  - {id: preferred-of-aaa, issuer: aaa, ranking: preferred}
  - {id: senior-of-bbb+, issuer: bbb+, ranking: senior}
  - {id: subordinated-of-bbb+, issuer: bbb+, ranking: subordinated}
  - {id: preferred-of-bbb+, issuer: bbb+, ranking: preferred}
  - {id: senior-of-bbb, issuer: bbb, ranking: senior}
  - {id: subordinated-of-bbb, issuer: bbb, ranking: subordinated}
  - {id: preferred-of-bbb, issuer: bbb, ranking: preferred}
  - {id: senior-of-bbb-, issuer: bbb-, ranking: senior}
  - {id: subordinated-of-bbb-, issuer: bbb-, ranking: subordinated}
  - {id: preferred-of-bbb-, issuer: bbb-, ranking: preferred}
  - {id: senior-of-bb+, issuer: bb+, ranking: senior}
  - {id: subordinated-of-bb+, issuer: bb+, ranking: subordinated}
  - {id: preferred-of-bb+, issuer: bb+, ranking: preferred}
  - {id: senior-of-ccc, issuer: ccc, ranking: senior}
  - {id: subordinated-of-ccc, issuer: ccc, ranking: subordinated}
  - {id: preferred-of-ccc, issuer: ccc, ranking: preferred}
  - {id: junior, issuer: bbb, ranking: junior_subordinated}
  - {id: trust-preferred, issuer: bbb, ranking: trust_preferred}
expect:
  "2014": &exhibit
    senior-of-aaa: {rating: aa+, rating_best: aa+, rating_worst: aa+}
    subordinated-of-aaa: {rating: aa, rating_best: aa, rating_worst: aa}
    preferred-of-aaa: {rating: aa-, rating_best: aa-, rating_worst: aa-}
    senior-of-bbb+: {rating: bbb, rating_best: bbb, rating_worst: bbb}
    subordinated-of-bbb+: {rating: bbb-, rating_best: bbb-, rating_worst: bbb-}
    preferred-of-bbb+: {rating: bb+, rating_best: bb+, rating_worst: bb+}
    senior-of-bbb: {rating: bbb-, rating_best: bbb-, rating_worst: bbb-}
    subordinated-of-bbb: {rating: bb+, rating_best: bb+, rating_worst: bb+}
    preferred-of-bbb: {rating: bb, rating_best: bb, rating_worst: bb}
    senior-of-bbb-: {rating: bb, rating_best: bb, rating_worst: bb}
    subordinated-of-bbb-: {rating: bb-, rating_best: bb-, rating_worst: bb-}
    preferred-of-bbb-: {rating: b+, rating_best: b+, rating_worst: b+}
    senior-of-bb+: {rating: b+, rating_best: b+, rating_worst: c}
    subordinated-of-bb+: {rating: b, rating_best: b, rating_worst: c}
    preferred-of-bb+: {rating: b-, rating_best: b-, rating_worst: c}
    senior-of-ccc: {rating: c, rating_best: c, rating_worst: c}
    subordinated-of-ccc: {rating: c, rating_best: c, rating_worst: c}
    preferred-of-ccc: {rating: c, rating_best: c, rating_worst: c}
    junior: {rating: bb}
    trust-preferred: {rating: bb}
  "2025": *exhibit
