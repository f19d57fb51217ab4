# The limit to watch that only this edition has.
subject: entity

limits:
  bcar_cap:
    title: Cap on hybrids in BCAR
    order: 20
    shown_if: given(equity)
    holds: not hybrid_limit_binds
