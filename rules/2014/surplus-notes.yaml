# This edition has no table for surplus notes: they are notched as debt.
subject: instrument

decisions:
  surplus_note_notches:
    formula: debt_notches
  surplus_note_notches_at_best:
    formula: debt_notches_at_best
  surplus_note_notches_at_worst:
    formula: debt_notches_at_worst
