# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Equity credit before the cap. Copied from 2025, rules/2025/leverage.yaml.
subject: entity

decisions:
  credit_before_cap:
    formula: >-
      sum(credit_amount over instruments where ranking != surplus_note and not treated_as_equity) +
      scored_credit_below + note_credit + facility_equity_credit
