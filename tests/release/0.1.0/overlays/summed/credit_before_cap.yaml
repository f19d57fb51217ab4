# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Equity credit before the cap. Copied from 2014, rules/common/summed-credit.yaml.
subject: entity

decisions:
  credit_before_cap:
    formula: sum(financial_amount * equity_credit over instruments) + credit_below
