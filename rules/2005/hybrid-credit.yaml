# Equity credit by the equity-debt continuum: the mean of three scores, each shown as its third.
# Neighbouring tiers share a bound in the text. Here a tier includes its lower bound.
subject: instrument

facts:
  term_at_issue: {type: number, unit: years, endless: perpetual, title: Term when it was issued}
  run_off_factor: {type: percent, title: Share of the score left after run-off}
  continuum_credit: {type: percent, title: Credit by the continuum}

decisions:
  term_at_issue:
    formula: years(issue_date, maturity)

  permanence_credit:
    hit: first
    basis: stated
    cite: {source: hybrids-2005, at: "Equity-debt continuum, maturity"}
    rules:
      - {id: perpetual, when: {years_to_maturity: perpetual}, then: 100% / 3}
      - {id: converts, when: {conversion: mandatory}, then: 100% / 3}
      - {id: fifty, when: {years_to_maturity: at least 50}, then: 75% / 3}
      - {id: twenty, when: {years_to_maturity: at least 20}, then: 50% / 3}
      - id: new_ten_year
        when: {years_to_maturity: 10, issue_date: given, term_at_issue: at most 10}
        then: 0%
        note: Ten years falls in two tiers. The term at issue decides, where it is known.
      - {id: ten, when: {years_to_maturity: at least 10}, then: 25% / 3}
      - id: running_off
        when: {term_at_issue: over 10}
        then: 25% / 3
        basis: inferred
        note: The footnote has long issues run off, so they keep the last tier they reached.
      - {id: short, when: {term_at_issue: at most 10}, then: 0%}

  servicing_credit:
    hit: first
    basis: stated
    cite: {source: hybrids-2005, at: "Equity-debt continuum, ongoing payments"}
    rules:
      - {id: required, when: {deferral: none}, then: 0%}
      - {id: no_payments, when: {deferral: no_scheduled_payments}, then: 100% / 3}
      - {id: non_cumulative, when: {cumulative: false}, then: 100% / 3}
      - id: over_ten
        when: {max_deferral_years: over 10}
        then: 75% / 3
        basis: inferred
        note: The table stops at ten years. Longer deferral still accumulates, so it scores no more.
      - {id: seven, when: {max_deferral_years: at least 7}, then: 75% / 3}
      - {id: three, when: {max_deferral_years: at least 3}, then: 50% / 3}
      - {id: one, when: {max_deferral_years: at least 1}, then: 25% / 3}
      - {id: brief, when: {max_deferral_years: under 1}, then: 0%, basis: inferred}

  subordination_credit:
    basis: stated
    cite: {source: hybrids-2005, at: "Equity-debt continuum, subordination"}
    rules:
      - {id: perpetual_preferred, when: {ranking: preferred, maturity: perpetual}, then: 100% / 3}
      - {id: dated_preferred, when: {ranking: preferred, maturity: not perpetual}, then: 75% / 3}
      - {id: junior, when: {ranking: [trust_preferred, junior_subordinated]}, then: 50% / 3}
      - {id: subordinated, when: {ranking: subordinated}, then: 25% / 3}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable}

  run_off_factor:
    cite: {source: hybrids-2005, at: "Equity-debt continuum, footnote"}
    rules:
      - {id: full, when: {years_to_maturity: at least 10}, then: 100%, basis: stated}
      - id: falling
        when: {years_to_maturity: over 3 and under 10}
        then: (years_to_maturity - 3) / 7
        basis: inferred
        note: The text gives the two ends. We join them by a straight line, for every dated instrument.
      - {id: gone, when: {years_to_maturity: at most 3}, then: 0%, basis: stated}

  continuum_credit:
    formula: (permanence_credit + servicing_credit + subordination_credit) * run_off_factor
    basis: stated
    cite: {source: hybrids-2005, at: Equity-debt continuum}
    note: The text weighs the three scores equally, as an illustration. A committee may weigh them otherwise.

  equity_credit:
    hit: first
    basis: stated
    cite: {source: hybrids-2005, at: Equity-debt continuum}
    rules:
      - {id: converted, when: {converted: true}, then: not_applicable, basis: inferred, note: It is equity.}
      - {id: not_outstanding, when: {outstanding: false}, then: 0%, basis: inferred}
      - {id: puttable, when: {investor_put: not never}, then: 0%}
      - id: surplus_note
        when: {ranking: surplus_note}
        then: 0%
        cite: {source: hybrids-2005, at: Surplus notes}
      - {id: senior, when: {ranking: senior, conversion: none}, then: 0%}
      - id: converts_soon
        when: {conversion: mandatory, fixed_conversion_ratio: true, years_to_maturity: at most 2}
        then: 100%
        cite: &convertibles {source: hybrids-2005, at: Convertible securities}
      - id: converts_later
        when: {conversion: mandatory, fixed_conversion_ratio: true}
        then: 75%
        basis: inferred
        cite: {source: hybrids-2005, at: "Case study, hybrid I"}
      - id: floating_soon
        when: {conversion: mandatory, years_to_maturity: at most 2}
        then: 75%
        basis: assumed
        cite: *convertibles
        note: &floating The text finds a floating ratio more like debt, with no figure. We take off 25 points.
      - id: floating_later
        when: {conversion: mandatory}
        then: 50%
        basis: assumed
        cite: *convertibles
        note: *floating
      - id: callable_convertible
        when: {conversion: optional, first_call: not never}
        then: max(25%, continuum_credit)
        basis: inferred
        cite: {source: hybrids-2005, at: "Case study, hybrid III"}
      - id: scored
        then: continuum_credit
        note: The text lets a call weigh and does not say how much. We leave the score as it is.
