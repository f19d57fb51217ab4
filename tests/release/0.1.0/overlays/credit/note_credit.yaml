# yaml-language-server: $schema=./schemas/rule-file.schema.json
# Equity credit on surplus notes before the cap. Copied from 2025, rules/2025/leverage.yaml.
subject: entity

decisions:
  note_credit:
    formula: >-
      if(type = holding_company, 0, sum(credit_amount over instruments where ranking = surplus_note)
      + note_credit_below)
    basis: stated
    cite: {source: surplus-notes, at: "Section B, financial leverage"}
    note: >-
      A holding company cannot draw freely on its insurer's assets, so the notes earn it nothing.
