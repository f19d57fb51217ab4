# The supporter is aa, so A+. A member must cede everything, or all that regulation lets it, down to 80%.
name: Reinsurance within a group
as_of: 2005-01-31
entities:
  - {id: re, type: operating_company, published_icr: aa}
  - {id: all, type: operating_company, supported_by: re, ownership: 100%,
     support_agreement: reinsurance, loss_caps: false, capital_supports_rating: true, covers_run_off: true,
     covers_prior_years: true, notice_months: 12, quota_share: 100%}
  - {id: nearly-all, type: operating_company, supported_by: re, ownership: 100%,
     support_agreement: reinsurance, loss_caps: false, capital_supports_rating: true, covers_run_off: true,
     covers_prior_years: true, notice_months: 12, quota_share: 99.9%, performance_supports_rating: true}
  - {id: eighty, type: operating_company, supported_by: re, ownership: 100%,
     support_agreement: reinsurance, loss_caps: false, capital_supports_rating: true, covers_run_off: true,
     covers_prior_years: true, notice_months: 12, quota_share: 80%, regulatory_retention: 20%,
     performance_supports_rating: true}
  - {id: by-choice, type: operating_company, supported_by: re, ownership: 100%,
     support_agreement: reinsurance, loss_caps: false, capital_supports_rating: true, covers_run_off: true,
     covers_prior_years: true, notice_months: 12, quota_share: 80%, regulatory_retention: 19.9%,
     performance_supports_rating: true}
  - {id: flawed, type: operating_company, supported_by: re, ownership: 100%,
     standalone_fsr: B, importance: incidental, support_agreement: reinsurance, loss_caps: true,
     capital_supports_rating: true, covers_run_off: true, covers_prior_years: true, notice_months: 12,
     quota_share: 79.9%, regulatory_retention: 25%, performance_supports_rating: false}
expect:
  "2005":
    all: &reinsured {fsr: A+, icr: aa, affiliation_code: r, unmet_conditions: []}
    nearly-all: &keeps {unmet_conditions: [The company keeps more than regulation requires.]}
    eighty: *reinsured
    by-choice: *keeps
    flawed:
      fsr: B
      fsr_best: A+
      affiliation_code: not_applicable
      unmet_conditions:
        - The company keeps too much of its business.
        - The business that it keeps does not perform well enough.
        - It has a loss cap or corridor.
