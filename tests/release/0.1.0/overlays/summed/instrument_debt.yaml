# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Instruments that count as financial debt. Copied from 2014, rules/common/leverage.yaml.
subject: entity

decisions:
  instrument_debt:
    formula: sum(financial_amount over instruments) + instrument_debt_below
