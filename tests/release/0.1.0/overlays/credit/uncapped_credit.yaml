# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Credit on instruments treated as equity. Copied from 2025, rules/2025/leverage.yaml.
subject: entity

decisions:
  uncapped_credit:
    formula: sum(credit_amount over instruments where treated_as_equity) + uncapped_credit_below
