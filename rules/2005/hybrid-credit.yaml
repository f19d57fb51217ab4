# Equity credit by the equity-debt continuum: the mean of three scores, each shown as its third.
# The text offers the continuum as an illustration. Neighbouring tiers share a bound in it, and here
# a tier includes its lower bound.
#
# Each edition says where the continuum ends, as `most_credit`: see equity-end.yaml.

# The three scores
subject: instrument

parameters:
  shortest_term_years: {value: 10, type: number, unit: years, title: Years at which the last tier for maturity starts,
    basis: stated, cite: {source: hybrids-2005, at: "Equity-debt continuum, maturity"}}

facts:
  term_at_issue: {type: number, unit: years, endless: perpetual, title: Term when it was issued}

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
        when:
          years_to_maturity: shortest_term_years
          issue_date: given
          term_at_issue: at most shortest_term_years
        then: 0%
        basis: inferred
        note: This bound falls in two tiers. The term at issue decides, where it is known.
      - {id: ten, when: {years_to_maturity: at least shortest_term_years}, then: &last_tier 25% / 3}
      - id: running_off
        when: {term_at_issue: over shortest_term_years}
        then: *last_tier
        basis: inferred
        note: The footnote has long issues run off, so they keep the last tier they reached.
      - {id: short, when: {term_at_issue: at most shortest_term_years}, then: 0%}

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
        then: &longest 75% / 3
        basis: inferred
        note: The table stops here. Longer deferral still accumulates, so it scores no more.
      - {id: seven, when: {max_deferral_years: at least 7}, then: *longest}
      - {id: three, when: {max_deferral_years: at least 3}, then: 50% / 3}
      - {id: one, when: {max_deferral_years: at least 1}, then: 25% / 3}
      - {id: brief, then: 0%, basis: inferred}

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
        cite: {source: hybrids-2005, at: Trust preferred securities}
        note: A trust that holds its parent's subordinated debt is what the text calls a trust preferred.
      - {id: subordinated, when: {ranking: subordinated, issued_through_trust: false}, then: 25% / 3}
      - {id: senior, when: {ranking: senior}, then: 0%}
      - {id: surplus_note, when: {ranking: surplus_note}, then: not_applicable, basis: inferred}

---
# Their mean, which runs off as maturity nears
subject: instrument

parameters:
  run_off_start_years: {value: 10, type: number, unit: years, title: Years left at which credit starts to run off,
    basis: stated, cite: {source: hybrids-2005, at: "Equity-debt continuum, footnote"}}
  run_off_end_years: {value: 3, type: number, unit: years, title: Years left at which no credit remains,
    basis: stated, cite: {source: hybrids-2005, at: "Equity-debt continuum, footnote"}}
  trust_preferred_cap:
    title: Highest score of a trust preferred security
    value: 50%
    plausible: 50% to 75%
    type: percent
    basis: inferred
    cite: {source: hybrids-2005, at: Trust preferred securities}
    note: >-
      The text puts these nearer to debt than to equity as a rule, so we stop at the score that its case study
      gives one.

facts:
  is_trust_preferred: {type: boolean, title: Counts as a trust preferred security}
  continuum_score: {type: percent, title: Score before run-off}
  run_off_factor: {type: percent, title: Share of the score left after run-off}
  continuum_credit: {type: percent, title: Credit by the continuum}

decisions:
  is_trust_preferred:
    formula: >-
      ranking = trust_preferred or (issued_through_trust and ranking in [subordinated, junior_subordinated])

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
        then: min(trust_preferred_cap, permanence_credit + servicing_credit + subordination_credit)
        basis: inferred
        cite: {source: hybrids-2005, at: Trust preferred securities}

  run_off_factor:
    cite: {source: hybrids-2005, at: "Equity-debt continuum, footnote"}
    rules:
      - {id: full, when: {years_to_maturity: at least run_off_start_years}, then: 100%, basis: stated}
      - id: falling
        when: {years_to_maturity: over run_off_end_years and under run_off_start_years}
        then: (years_to_maturity - run_off_end_years) / (run_off_start_years - run_off_end_years)
        basis: inferred
        note: The text gives the two ends. We join them by a straight line, for every dated instrument.
      - id: gone
        when: {years_to_maturity: at most run_off_end_years}
        then: 0%
        basis: inferred
        note: The footnote says so of long issues. A short one can earn no more.

  continuum_credit:
    formula: continuum_score * run_off_factor

---
# Convertibles, and the credit
subject: instrument

parameters:
  conversion_years: {value: 2, type: number, unit: years, title: Years within which a conversion is near,
    basis: stated, cite: {source: hybrids-2005, at: Convertible securities}}
  far_conversion_credit: {value: 75%, type: percent,
    title: Credit for a mandatory convertible that is far from conversion,
    basis: stated, cite: {source: hybrids-2005, at: "Case study, hybrid I"}}
  callable_convertible_credit: {value: 25%, type: percent,
    title: Least credit for an optional convertible that can be called,
    basis: stated, cite: {source: hybrids-2005, at: "Case study, hybrid III"}}
  near_conversion_credit:
    title: Credit for a mandatory convertible that is near conversion
    value: 100%
    plausible: 75% to 100%
    type: percent
    basis: inferred
    cite: {source: hybrids-2005, at: Convertible securities}
    note: The text allows up to full credit. We give all that it allows.
  floating_ratio_points:
    title: Points taken off a mandatory convertible with a floating ratio
    value: 25%
    plausible: 10% to 50%
    type: percent
    basis: assumed
    cite: {source: hybrids-2005, at: Convertible securities}
    note: The text finds a floating ratio more like debt, and gives no figure.

facts:
  fixed_ratio_credit: {type: percent, title: Credit if it must convert at a fixed ratio}
  convertible_floor: {type: percent, title: Least credit for a callable convertible}
  scored_credit: {type: percent, title: Credit that its terms earn}

decisions:
  fixed_ratio_credit:
    basis: inferred
    cite: {source: hybrids-2005, at: "Convertible securities, and the case study"}
    rules:
      - {id: near, when: {years_to_maturity: at most conversion_years}, then: near_conversion_credit}
      - {id: far, when: {years_to_maturity: over conversion_years}, then: far_conversion_credit}

  convertible_floor:
    formula: callable_convertible_credit * run_off_factor
    basis: inferred
    cite: {source: hybrids-2005, at: "Case study, hybrid III"}
    note: >-
      A call lets the issuer force conversion, and the case study credits such an issue. That runs off
      like any other credit, since an issue that is not converted must be repaid.

  scored_credit:
    hit: first
    basis: inferred
    cite: {source: hybrids-2005, at: Convertible securities}
    rules:
      - {id: fixed_ratio, when: {conversion: mandatory, fixed_conversion_ratio: true}, then: fixed_ratio_credit}
      - id: floating_ratio
        when: {conversion: mandatory}
        then: max(0%, fixed_ratio_credit - floating_ratio_points)
        basis: assumed
      # An investor's option to convert adds nothing to the score. An issuer's call sets a floor.
      - id: senior_convertible
        when: {conversion: optional, ranking: senior, first_call: never}
        then: 0%
        note: Without a call the issuer cannot force conversion, so it is plain senior debt.
      - id: callable_senior_convertible
        when: {conversion: optional, ranking: senior}
        then: convertible_floor
      - id: callable_convertible
        when: {conversion: optional, first_call: not never}
        then: max(convertible_floor, continuum_credit)
      - id: continuum
        then: continuum_credit
        basis: stated
        cite: {source: hybrids-2005, at: Equity-debt continuum}
        note: The text lets a call weigh and does not say how much. We leave the score as it is.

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
      - {id: equity_end, when: {scored_credit: over most_credit}, then: most_credit}
      - {id: scored, then: scored_credit}
