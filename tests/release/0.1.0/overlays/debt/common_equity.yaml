# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Equity without the instruments in it. Copied from 2025, rules/common/leverage.yaml.
subject: entity

decisions:
  common_equity:
    formula: >-
      equity - sum(amount over instruments where in_reported_equity) + sum(converted_amount over
      instruments) + converted_below
    note: >-
      Instruments that the accounts show as equity are taken out first, so that nothing counts
      twice.
