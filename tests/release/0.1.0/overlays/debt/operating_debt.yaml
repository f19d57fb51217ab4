# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Debt that qualifies as operating. Copied from 2025, rules/common/holding-arithmetic.yaml.
subject: entity

decisions:
  operating_debt:
    formula: >-
      sum(amount over instruments where operating_leverage and outstanding) + operating_debt_below
