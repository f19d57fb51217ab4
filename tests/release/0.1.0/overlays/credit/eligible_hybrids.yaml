# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Hybrids and debt before the limit. Copied from 2025, rules/2025/available-capital.yaml.
subject: entity

decisions:
  eligible_hybrids:
    formula: sum(bcar_amount over instruments where not outside_limit) + eligible_hybrids_below
