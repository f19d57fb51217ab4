# Equity credit by the equity-debt continuum: the mean of three scores, each shown as its third.
# The text offers the continuum as an illustration. Neighbouring tiers share a bound in it, and here
# a tier includes its lower bound.
#
# Each edition says where the continuum ends, as `most_credit` and `scored_credit`: see equity-end.yaml.
subject: instrument

facts:
  term_at_issue: {type: number, unit: years, endless: perpetual, title: Term when it was issued}
  is_trust_preferred: {type: boolean, title: Counts as a trust preferred security}
  continuum_score: {type: percent, title: Score before run-off}
  run_off_factor: {type: percent, title: Share of the score left after run-off}
  continuum_credit: {type: percent, title: Credit by the continuum}
  convertible_floor: {type: percent, title: Least credit for a callable convertible}
  most_credit: {type: percent, title: Most credit that a hybrid can earn}
  scored_credit: {type: percent, title: "Credit by the continuum, within that limit"}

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
        basis: inferred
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

  is_trust_preferred:
    formula: >-
      ranking = trust_preferred or (issued_through_trust and ranking in [subordinated, junior_subordinated])
  subordination_credit:
    basis: stated
    cite: {source: hybrids-2005, at: "Equity-debt continuum, subordination"}
    rules:
      - {id: perpetual_preferred, when: {ranking: preferred, maturity: perpetual}, then: 100% / 3}
      - {id: dated_preferred, when: {ranking: preferred, maturity: not perpetual}, then: 75% / 3}
      - {id: junior, when: {ranking: [trust_preferred, junior_subordinated]}, then: &junior 50% / 3}
      - id: through_trust
        when: {ranking: subordinated, issued_through_trust: true}
        then: *junior
        basis: inferred
        cite: &trusts {source: hybrids-2005, at: Trust preferred securities}
        note: A trust that holds its parent's subordinated debt is what the text calls a trust preferred.
      - {id: subordinated, when: {ranking: subordinated, issued_through_trust: false}, then: 25% / 3}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable, basis: inferred}

  continuum_score:
    rules:
      - id: mean
        when: {is_trust_preferred: false}
        then: permanence_credit + servicing_credit + subordination_credit
        basis: stated
        cite: {source: hybrids-2005, at: Equity-debt continuum}
        note: The text weighs the three scores equally, as an illustration. A committee may weigh them otherwise.
      - id: trust_preferred
        when: {is_trust_preferred: true}
        then: min(50%, permanence_credit + servicing_credit + subordination_credit)
        basis: inferred
        cite: *trusts
        note: The text puts these nearer to debt than to equity, so their score stops at the midpoint.

  run_off_factor:
    cite: {source: hybrids-2005, at: "Equity-debt continuum, footnote"}
    rules:
      - {id: full, when: {years_to_maturity: at least 10}, then: 100%, basis: stated}
      - id: falling
        when: {years_to_maturity: over 3 and under 10}
        then: (years_to_maturity - 3) / 7
        basis: inferred
        note: The text gives the two ends. We join them by a straight line, for every dated instrument.
      - id: gone
        when: {years_to_maturity: at most 3}
        then: 0%
        basis: inferred
        note: The footnote says so of long issues. A short one can earn no more.

  continuum_credit:
    formula: continuum_score * run_off_factor

  convertible_floor:
    formula: 25% * run_off_factor
    basis: inferred
    cite: {source: hybrids-2005, at: "Case study, hybrid III"}
    note: >-
      A call lets the issuer force conversion, and the case study gives such an issue 25%. That runs off
      like any other credit, since an issue that is not converted must be repaid.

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
        basis: inferred
        cite: {source: hybrids-2005, at: Surplus notes}
        note: The text counts notes that third parties hold as debt, and gives no note a score.
      - {id: senior, when: {ranking: senior, conversion: none}, then: 0%}
      - id: converts_soon
        when: {conversion: mandatory, fixed_conversion_ratio: true, years_to_maturity: at most 2}
        then: most_credit
        basis: inferred
        cite: &convertibles {source: hybrids-2005, at: Convertible securities}
        note: The text allows up to full credit in the last two years. We give all that it allows.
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
      # An optional convertible is scored as if it did not convert, with a floor if the issuer can call it.
      - id: senior_convertible
        when: {conversion: optional, ranking: senior, first_call: never}
        then: 0%
        basis: inferred
        cite: *convertibles
        note: Without a call the issuer cannot force conversion, so it is plain senior debt.
      - id: callable_senior_convertible
        when: {conversion: optional, ranking: senior}
        then: convertible_floor
        basis: inferred
        cite: *convertibles
      - id: callable_convertible
        when: {conversion: optional, first_call: not never}
        then: max(convertible_floor, scored_credit)
        basis: inferred
        cite: *convertibles
      - id: scored
        then: scored_credit
        note: The text lets a call weigh and does not say how much. We leave the score as it is.
