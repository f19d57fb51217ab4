# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Permanence. Copied from 2025, rules/2025/hybrid-credit.yaml.
subject: instrument

decisions:
  permanence_credit:
    cite: {source: capital-2025, at: Exhibit B.1}
    rules:
      - {id: long, when: {credit_period: over 30}, then: 30%, basis: stated}
      - id: medium
        when: {credit_period: at least 15 and at most 30}
        then: 20%
        basis: inferred
        note: The worked examples give 20% at both 20 and 25 years.
      - id: short
        when: {credit_period: under 15}
        then: 10%
        basis: inferred
        note: Example ZZZ, callable in three years, gets 10%.
