# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Notches for its ranking. Copied from 2025, rules/2014/debt-notching.yaml.
# It is carried from an earlier edition, so its file belongs under "carry".
# An edit also changes what reuses it: ranking_notches_at_best.
subject: instrument

decisions:
  ranking_notches:
    hit: first
    basis: stated
    cite: {source: holding-2014, at: Exhibit 7}
    rules:
      - id: holding_senior
        when: {issuer.type: holding_company, notching_class: senior}
        then: 0
        cite: {source: holding-2014, at: Exhibit 6}
      - id: holding_subordinated
        when: {issuer.type: holding_company, notching_class: subordinated}
        then: 1
        cite: {source: holding-2014, at: Exhibit 6}
      - id: holding_preferred
        when: {issuer.type: holding_company, notching_class: preferred}
        then: 2
        cite: {source: holding-2014, at: Exhibit 6}
      # Any other issuer has policyholders, who are paid first.
      - {id: strong_senior, when: {issuer.icr: bbb or better, notching_class: senior}, then: 1}
      - {id: strong_subordinated, when: {issuer.icr: bbb or better, notching_class: subordinated}, then: 2}
      - {id: strong_preferred, when: {issuer.icr: bbb or better, notching_class: preferred}, then: 3}
      - {id: edge_senior, when: {issuer.icr: bbb-, notching_class: senior}, then: 2}
      - {id: edge_subordinated, when: {issuer.icr: bbb-, notching_class: subordinated}, then: 3}
      - {id: edge_preferred, when: {issuer.icr: bbb-, notching_class: preferred}, then: 4}
      - {id: weak_senior, when: {issuer.icr: bb+ or worse, notching_class: senior}, then: 3 or more}
      - id: weak_subordinated
        when: {issuer.icr: bb+ or worse, notching_class: subordinated}
        then: 4 or more
      - {id: weak_preferred, when: {issuer.icr: bb+ or worse, notching_class: preferred}, then: 5 or more}
