# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Instruments that stand outside the limit. Copied from 2025, rules/2025/available-capital.yaml.
subject: entity

decisions:
  unlimited_instruments:
    formula: sum(bcar_amount over instruments where outside_limit) + unlimited_instruments_below
