# One made-up group through Exhibits 4, 6 and 7. At bbb- the holding company's gap is 3 to 4 notches,
# and its debt inherits that range.
name: A group whose insurer is rated bbb-
as_of: 2014-05-06
entities:
  - {id: parent, type: holding_company}
  - {id: insurer, type: operating_company, parent: parent, published_icr: bbb-}
instruments:
  - {id: parent-senior, issuer: parent, ranking: senior}
  - {id: parent-sub, issuer: parent, ranking: subordinated}
  - {id: parent-junior, issuer: parent, ranking: junior_subordinated}
  - {id: parent-trust, issuer: parent, ranking: trust_preferred}
  - {id: parent-preferred, issuer: parent, ranking: preferred}
  - {id: insurer-senior, issuer: insurer, ranking: senior}
  - {id: insurer-notes, issuer: insurer, ranking: surplus_note}
expect:
  "2005":
    parent-senior: {rating: not_covered}
  "2014":
    insurer: {fsr: B+, icr_best: bbb-, icr_worst: bbb-}
    parent: {icr: bb-, icr_best: bb-, icr_worst: b+}
    parent-senior: {rating: bb-, rating_best: bb-, rating_worst: b+}
    parent-sub: {rating: b+, rating_best: b+, rating_worst: b}
    parent-junior: &two-notches {rating: b, rating_best: b, rating_worst: b-}
    parent-trust: *two-notches
    parent-preferred: *two-notches
    insurer-senior: {rating: bb}
    insurer-notes: {rating: bb-}
  "2025":
    insurer-notes: {rating: bb, rating_worst: bb-}
