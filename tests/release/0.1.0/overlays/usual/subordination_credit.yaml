# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Subordination. Copied from 2025, rules/2025/hybrid-credit.yaml.
subject: instrument

decisions:
  subordination_credit:
    basis: stated
    cite: {source: capital-2025, at: Exhibits B.1 and B.3}
    rules:
      - {id: deepest, when: {ranking: [junior_subordinated, preferred]}, then: 30%}
      - id: trust_preferred
        when: {ranking: trust_preferred}
        then: 30%
        basis: inferred
        note: It ranks after all debt, though before preferred shares. No example scores one.
      - id: loss_absorbing
        when: {ranking: subordinated, absorbs_losses: true}
        then: 30%
        basis: inferred
        note: The prose takes write-down or conversion as a mark of the deepest ranking.
      - {id: subordinated, when: {ranking: subordinated, absorbs_losses: false}, then: 25%}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable}
