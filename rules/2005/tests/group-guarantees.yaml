# The supporter is A+ and each member is B alone, five levels lower. No such agreement earns a code.
name: Guarantees and other support
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - {id: sound, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: guarantee,
     guarantee_covers_policyholders: true, guarantee_enforceable: true, guarantee_disclosed: true,
     guarantee_cut_through: true, guarantee_regulatory_conflict: false, covers_run_off: true,
     notice_months: 12.1}
  - {id: flawed, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: guarantee,
     guarantee_covers_policyholders: false, guarantee_enforceable: false, guarantee_disclosed: false,
     guarantee_cut_through: false, guarantee_regulatory_conflict: true, covers_run_off: false,
     notice_months: 12, meets_minimum_strength: false}
  - {id: doubtful, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: guarantee, guarantee_enforceable: false,
     meets_minimum_strength: true}
  - {id: granted, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: important, support_agreement: guarantee, guarantee_enforceable: true,
     explicit_support_levels: 3}

  - {id: keep-well, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: keep_well, agreement_is_new: true,
     loss_caps: false, covers_run_off: true, covers_prior_years: true, notice_months: 12}
  - {id: loose, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: keep_well, agreement_is_new: true,
     loss_caps: true, covers_run_off: false, covers_prior_years: false, notice_months: 11.9}
  - {id: in-use, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: stop_loss, agreement_is_new: false}
  - {id: part-owned, type: operating_company, supported_by: re, ownership: 99.9%,
     standalone_fsr: B, importance: incidental, support_agreement: net_worth_maintenance,
     agreement_is_new: true, loss_caps: false, covers_run_off: true, covers_prior_years: true,
     notice_months: 12}
  - {id: committed, type: operating_company, supported_by: re, ownership: 99.9%,
     standalone_fsr: B, importance: incidental, support_agreement: net_worth_maintenance,
     minority_owners_committed: true, agreement_is_new: true, loss_caps: false, covers_run_off: true,
     covers_prior_years: true, notice_months: 12}
  - {id: integral, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: integral, support_agreement: keep_well}
expect:
  "2005":
    sound: {fsr: B, fsr_best: A+, affiliation_code: not_applicable, unmet_conditions: []}
    flawed:
      fsr_best: B
      unmet_conditions:
        - The guarantee does not name obligations to policyholders.
        - The guarantee may not be enforceable.
        - The guarantee can be ended on too short a notice.
        - The guarantee is not public.
        - Claimants cannot enforce the guarantee themselves.
        - The guarantee conflicts with regulation.
        - Policies in force are not covered once the agreement ends.
    doubtful: {fsr: B, fsr_best: A+}
    granted: {fsr: A-, fsr_best: A-}   # three levels, not one and three

    keep-well: {fsr: B, fsr_best: B++, unmet_conditions: []}
    loose:
      fsr_best: B
      unmet_conditions:
        - It has a loss cap or corridor.
        - Policies in force are not covered once the agreement ends.
        - Development of earlier years' reserves is not covered.
        - It can be ended on too short a notice.
    in-use: {fsr_best: B}
    part-owned:
      fsr_best: B
      unmet_conditions: ["The company is not wholly owned, and the other owners are not committed."]
    committed: {fsr_best: B++}
    integral: {fsr: B++, fsr_best: B++}   # two levels already, so the terms cannot matter
