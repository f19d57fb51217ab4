# What moves an issue off Exhibits 6 and 7, and what does not.
name: Terms that change the notching
as_of: 2014-05-06
entities:
  - {id: holding, type: holding_company, published_icr: a}
  - {id: insurer, type: operating_company, published_icr: a}
  - {id: equal-bbb, type: operating_company, published_icr: bbb, debt_ranks_with_policyholders: true}
  - {id: equal-bbb-, type: operating_company, published_icr: bbb-, debt_ranks_with_policyholders: true}
  - {id: equal-bb+, type: operating_company, published_icr: bb+, debt_ranks_with_policyholders: true}
  - {id: equal-holding, type: holding_company, published_icr: a, debt_ranks_with_policyholders: true}
instruments:
  - {id: equal-senior, issuer: equal-bbb, ranking: senior}
  - {id: equal-sub, issuer: equal-bbb, ranking: subordinated}
  - {id: equal-preferred, issuer: equal-bbb, ranking: preferred}
  - {id: equal-at-bbb-, issuer: equal-bbb-, ranking: senior}
  - {id: equal-at-bb+, issuer: equal-bb+, ranking: senior}
  - {id: no-policyholders, issuer: equal-holding, ranking: subordinated}

  - {id: trust-senior, issuer: holding, ranking: senior, issued_through_trust: true}
  - {id: trust-sub, issuer: holding, ranking: subordinated, issued_through_trust: true}
  - {id: trust-junior, issuer: holding, ranking: junior_subordinated, issued_through_trust: true}
  - {id: trust-note, issuer: insurer, ranking: surplus_note, issued_through_trust: true}

  - {id: defers, issuer: holding, ranking: subordinated, deferral: mandatory, conversion: optional}
  - {id: writes-down, issuer: holding, ranking: subordinated, write_down: true}
  - {id: converts, issuer: holding, ranking: preferred, conversion: on_trigger}
  - {id: judged, issuer: holding, ranking: subordinated, write_down: true, loss_absorption_notches: 2}

  - {id: published, issuer: holding, published_rating: bb}
  - {id: due-today, issuer: holding, ranking: senior, maturity: 2014-05-06}
  - {id: due-tomorrow, issuer: holding, ranking: senior, maturity: 2014-05-07}
expect:
  "2014":
    # Ranking with policyholders saves one notch: 0, 1 and 2 in place of 1, 2 and 3.
    equal-senior: {rating: bbb}
    equal-sub: {rating: bbb-}
    equal-preferred: {rating: bb+}
    equal-at-bbb-: {rating: bb+}
    equal-at-bb+: {rating: bb-, rating_worst: c}
    no-policyholders: {rating: a-}

    # A trust costs one class, and there is none below preferred.
    trust-senior: {rating: a-}
    trust-sub: {rating: bbb+}
    trust-junior: {rating: bbb+}
    trust-note: {rating: bbb}

    defers: {rating: a-, rating_worst: a-}
    writes-down: {rating: a-, rating_best: a-, rating_worst: bbb+}
    converts: {rating: bbb+, rating_worst: bbb}
    judged: {rating: bbb, rating_best: bbb, rating_worst: bbb}

    published: {rating: bb, rating_best: bb, rating_worst: bb}
    due-today: {rating: not_applicable, rating_best: not_applicable, rating_worst: not_applicable}
    due-tomorrow: {rating: a}
