# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Servicing. Copied from 2025, rules/2025/hybrid-credit.yaml.
subject: instrument

decisions:
  servicing_credit:
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - {id: no_payments, when: {deferral: no_scheduled_payments}, then: 30%, basis: stated}
      - id: mandatory_non_cumulative
        when: {deferral: mandatory, cumulative: false}
        then: 20%
        basis: assumed
        note: The text ranks cancelled coupons higher and gives no figure. We add 10 points.
      - id: optional_non_cumulative
        when: {deferral: [optional, payment_in_kind], cumulative: false}
        then: 15%
        basis: assumed
        note: The text ranks cancelled coupons higher and gives no figure. We add 10 points.
      - {id: mandatory, when: {deferral: mandatory, cumulative: true}, then: 10%, basis: stated}
      - {id: optional, when: {deferral: optional, cumulative: true}, then: 5%, basis: stated}
      - {id: in_kind, when: {deferral: payment_in_kind, cumulative: true}, then: 5%, basis: stated}
      - {id: none, when: {deferral: none}, then: 0%, basis: inferred}
