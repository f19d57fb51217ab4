# An instrument's rating is its issuer's, moved down by the notches that the edition gives.
# A published rating stands, and an instrument that has matured has none.
subject: instrument

facts:
  past_maturity: {type: boolean, title: Known to have matured}
  issue_notches: {type: range, title: Notches below the issuer,
    spread: {best: issue_notches_at_best, worst: issue_notches_at_worst}}
  issue_notches_at_best: {type: range, title: Notches below the issuer at its best}
  issue_notches_at_worst: {type: range, title: Notches below the issuer at its worst}
  surplus_note_notches: {type: range, result: true, title: Notches for a surplus note,
    spread: {best: surplus_note_notches_at_best, worst: surplus_note_notches_at_worst}}
  surplus_note_notches_at_best: {type: range, result: true, title: Notches for a surplus note at best}
  surplus_note_notches_at_worst: {type: range, result: true, title: Notches for a surplus note at worst}

decisions:
  past_maturity:
    formula: given(maturity) and maturity <= as_of
  issue_notches:
    formula: if(ranking = surplus_note, surplus_note_notches, debt_notches)
  issue_notches_at_best:
    formula: if(ranking = surplus_note, surplus_note_notches_at_best, debt_notches_at_best)
  issue_notches_at_worst:
    formula: if(ranking = surplus_note, surplus_note_notches_at_worst, debt_notches_at_worst)

  rating:
    formula: >-
      if(past_maturity, not_applicable,
      otherwise(published_rating, down(issuer.icr, typical(issue_notches))))

  # The range takes in the issuer's, and always holds the rating itself, even if that is overridden.
  rating_best:
    formula: >-
      better(rating, otherwise(published_rating, down(issuer.icr_best, least(issue_notches_at_best))))
  rating_worst:
    formula: >-
      worse(rating, otherwise(published_rating, down(issuer.icr_worst, most(issue_notches_at_worst))))
