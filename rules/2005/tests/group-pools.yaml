# The supporter is aa, so A+. A pool that meets every condition gives that rating from any distance.
name: Pools
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - {id: sound, type: operating_company, supported_by: re, ownership: 50.01%,
     support_agreement: pool, joint_and_several: true, pure_pool: true, capital_supports_rating: true,
     covers_run_off: true, covers_prior_years: true, notice_months: 12}
  - {id: short, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: pool, joint_and_several: true,
     pure_pool: true, capital_supports_rating: true, covers_run_off: true, covers_prior_years: true,
     notice_months: 11.9}
  - {id: flawed, type: operating_company, supported_by: re, ownership: 50%,
     standalone_fsr: B, importance: incidental, support_agreement: pool, joint_and_several: false,
     pure_pool: false, capital_supports_rating: false, covers_run_off: false, covers_prior_years: false,
     notice_months: unlimited, likely_to_stay: false}
  - {id: granted, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: pool, pure_pool: false,
     explicit_support_levels: 5}
  - {id: untold, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: pool}
expect:
  "2005":
    sound: {fsr: A+, fsr_best: A+, icr: aa, affiliation_code: p, unmet_conditions: []}
    short:
      fsr: B
      fsr_best: A+
      affiliation_code: not_applicable
      unmet_conditions: [It can be ended on too short a notice.]
    flawed:
      fsr: B
      fsr_best: B   # the group does not control it
      unmet_conditions:
        - The pool is not joint and several.
        - The pool does not share premiums, losses and expenses in line with surplus.
        - Its own capital does not support the rating.
        - The group neither owns enough of it nor controls its board.
        - It is not likely to stay in the group.
        - Policies in force are not covered once the agreement ends.
        - Development of earlier years' reserves is not covered.
    granted: {fsr: A+, affiliation_code: not_applicable}   # the pool's rating without its code
    untold: {fsr: unknown, agreement_qualifies: unknown}
