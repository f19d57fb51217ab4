# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Surplus notes. Copied from 2025, rules/common/leverage.yaml.
subject: entity

decisions:
  surplus_note_debt:
    formula: >-
      sum(financial_amount over instruments where ranking = surplus_note) + surplus_note_debt_below
