# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Financial debt of the companies below. Copied from 2025, rules/common/leverage.yaml.
subject: entity

decisions:
  instrument_debt_below:
    formula: >-
      sum(sum(financial_amount over instruments where holder = third_party) + instrument_debt_below
      over subsidiaries)
