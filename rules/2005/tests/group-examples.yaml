# The criteria work through two subsidiaries, each A- on its own. They give no ownership; we take 100%.
name: The two worked examples of group support
as_of: 2005-01-31
entities:
  - {id: european-parent, type: operating_company, published_fsr: A}
  - {id: us-subsidiary, type: operating_company, parent: european-parent, supported_by: european-parent,
     ownership: 100%, standalone_fsr: A-, importance: integral}
  - {id: us-parent, type: operating_company, published_fsr: A+}
  - {id: european-subsidiary, type: operating_company, parent: us-parent, supported_by: us-parent,
     ownership: 100%, standalone_fsr: A-, importance: important}
expect:
  "2005": &examples
    us-subsidiary: {fsr: A, affiliation_code: g}
    european-subsidiary: {fsr: A, fsr_best: A+, affiliation_code: not_applicable}
  "2014": *examples
  "2025": *examples
