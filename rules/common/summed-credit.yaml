# Adds up equity credit where one cap covers all of it. This is arithmetic, so no edition carries it.
subject: instrument

facts:
  treated_as_equity: {type: boolean, title: Treated as equity}

decisions:
  treated_as_equity:
    formula: false
    note: Before 2025 every hybrid counts as debt, and earns its credit within the cap.

---
subject: entity

decisions:
  credit_before_cap:
    formula: sum(credit_amount over group_instruments)
