# Each holding company depends on an aa+ insurer, so notching alone gives aa-, or a+ at worst.
name: Liquidity, ceilings and government support
as_of: 2014-05-06
entities:
  - {id: re, type: operating_company, published_icr: aa+}
  - {id: liquid, type: holding_company, lead_operating_company: re, liquidity_notches: 1}
  - {id: very-liquid, type: holding_company, lead_operating_company: re, liquidity_notches: 4}

  - {id: ceiling-above, type: holding_company, lead_operating_company: re, transfer_ceiling: aa}
  - {id: ceiling-on, type: holding_company, lead_operating_company: re, transfer_ceiling: aa-}
  - {id: ceiling-below, type: holding_company, lead_operating_company: re, transfer_ceiling: a+}

  - {id: lifted, type: holding_company, lead_operating_company: re, sovereign_rating: aaa,
     government_support: implicit, government_support_notches: 1}
  - {id: stopped, type: holding_company, lead_operating_company: re, sovereign_rating: aa,
     government_support: explicit, government_support_notches: 3}
  - {id: weak-state, type: holding_company, lead_operating_company: re, sovereign_rating: bbb,
     government_support: explicit}
  - {id: no-lift, type: holding_company, lead_operating_company: re,
     government_support: implicit, government_support_notches: 0}
  - {id: guaranteed, type: holding_company, lead_operating_company: re, sovereign_rating: aaa,
     government_support: full_guarantee}
  - {id: weak-guarantor, type: holding_company, lead_operating_company: re, sovereign_rating: bbb,
     government_support: full_guarantee, transfer_ceiling: a}
instruments:
  - {id: bond, issuer: ceiling-below, ranking: subordinated}
expect:
  "2014":
    liquid: {icr: aa, icr_best: aa, icr_worst: aa-}
    very-liquid: {icr: aa+, icr_best: aa+, icr_worst: aa+}   # never above its insurer

    ceiling-above: &unchanged {icr: aa-, icr_best: aa-, icr_worst: a+}
    ceiling-on: *unchanged
    ceiling-below: {icr: a+, icr_best: a+, icr_worst: a+}
    bond: {rating: a}

    lifted: {icr: aa, icr_best: aa, icr_worst: aa-}
    stopped: {icr: aa, icr_best: aa, icr_worst: aa}
    weak-state: *unchanged   # no need to know the notches
    no-lift: *unchanged      # no need to know the government's rating
    guaranteed: {icr: aaa, icr_best: aaa, icr_worst: aaa}
    weak-guarantor: {icr: a, icr_best: a, icr_worst: a}
