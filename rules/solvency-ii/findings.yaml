# What a reader should know before relying on a tier or a ratio. No finding changes a figure.

parameters:
  regulation_in_force:
    type: date
    value: 2015-01-18
    title: Day from which no issue was grandfathered
    basis: inferred
    cite: {source: directive, at: Article 308b(9)(a) and (10)(a)}
    note: The day on which the Regulation entered into force, after its publication on 17 January.
  grandfathering_ends:
    type: date
    value: 2026-01-01
    title: End of grandfathering
    basis: stated
    cite: {source: directive, at: Article 308b(9) and (10)}
  tier_1_scr_floor:
    type: percent
    value: 50%
    title: Least Tier 1, as a share of the SCR
    basis: stated
    cite: {source: regulation, at: Article 82(1)(a)}
  tier_1_mcr_floor:
    type: percent
    value: 80%
    title: Least Tier 1, as a share of the MCR
    basis: stated
    cite: {source: regulation, at: Article 82(2)(a)}

subject: instrument

facts:
  tier_findings: {type: text, result: true, title: Findings}
  cover_findings: {type: text, result: true, title: Findings}
  said_to_count: {type: boolean, title: The case says that it is regulatory capital}
  issued_before_regulation: {type: boolean, title: Issued before the Regulation}
  held_by_its_issuer: {type: boolean, title: Held by its own issuer}

decisions:
  said_to_count:
    formula: otherwise(regulatory_capital, not_applicable)
  issued_before_regulation:
    formula: given(issue_date) and issue_date < regulation_in_force
    basis: stated
    cite: {source: directive, at: Article 308b(9)(a) and (10)(a)}
  held_by_its_issuer:
    formula: given(held_by) and held_by = issuer

  # Apart from the other findings, which have no value where the tier has none.
  cover_findings:
    hit: collect
    basis: inferred
    cite: {source: regulation, at: Article 79}
    rules:
      - id: mandatory_convertible
        when: {conversion: mandatory, first_call: never, subordination: not none, matured: false}
        then: >-
          The texts do not place a mandatory convertible. Its issuer has no ratios unless you override
          own_funds_tier with the supervisor's decision.

  tier_findings:
    hit: collect
    basis: inferred
    rules:
      - id: not_issued
        when: {in_issue: false}
        then: Not yet issued, so it does not count. The tier is the one that its terms would earn.
        cite: {source: regulation, at: Article 69(b)}
      - id: matured
        when: {matured: true}
        then: Has matured, so it does not count.
        cite: {source: guidelines, at: paragraph 1.58}
      - id: next_call_only
        when: {call_is_next: true, own_funds_tier: not not_own_funds}
        then: >-
          Only the next call is known, and an earlier call or step-up could lower the tier. Give the first
          call ever, or set call_is_next to false if this is it.
        cite: {source: regulation, at: "Articles 71(1)(f), 73(1)(c) and 77(1)(c)"}
      - id: step_up_without_call
        when: {step_up_bps: over 0, first_call: never, subordination: not none}
        then: The coupon steps up, but no call is given. With a call, the step-up could lower the tier.
        cite: {source: regulation, at: Articles 71(1)(i) and 73(4)}
      - id: unlisted_form
        when: {ranking: [trust_preferred, surplus_note], subordination: below_creditors}
        then: The Regulation does not list this form. It is read as subordinated debt, and may need approval.
        basis: assumed
        cite: {source: regulation, at: Article 79}
      - id: only_discretion
        when:
          own_funds_tier: tier_2
          subordination: below_other_tiers
          principal_absorbs_losses: true
          maturity: perpetual
          incentive_to_redeem: none
          full_coupon_discretion: false
        then: Only its coupons keep it out of Tier 1. If any can be cancelled at will, set full_coupon_discretion.
        cite: {source: regulation, at: Article 71(4)}
      - id: discretion_against_terms
        when: {own_funds_tier: restricted_tier_1, cumulative: true}
        then: Tier 1 coupons cannot accumulate. Set cumulative to false, or correct full_coupon_discretion.
        cite: {source: regulation, at: Article 71(4)(b)}
      - id: said_to_count
        when: {said_to_count: true, own_funds_tier: not_own_funds, matured: false}
        then: The case calls it regulatory capital, but its terms meet no tier.
        basis: assumed
        cite: {source: regulation, at: Article 79}
      - id: said_not_to_count
        when: {said_to_count: false, own_funds_tier: not not_own_funds}
        then: The case says that it is not regulatory capital, but its terms meet a tier, so it is counted.
        basis: assumed
        cite: {source: directive, at: Article 95}
      - id: grandfathered
        when:
          as_of: under grandfathering_ends
          issued_before_regulation: true
          own_funds_tier: tier_3 or worse
          subordination: not none
          matured: false
        then: >-
          It is older than the Regulation, so until 2026 it may count in Tier 1 or 2 whatever its terms. If it
          does, override own_funds_tier.
        basis: assumed
        cite: {source: directive, at: Article 308b(9) and (10)}
        note: An issue that meets Tier 2 on its terms stays there, by paragraph 9(c).
      - id: own_holding
        when: {held_by_its_issuer: true, own_funds_tier: not not_own_funds}
        then: Its issuer holds it. Make sure that unrestricted_tier_1 is net of that holding.
        cite: {source: guidelines, at: paragraphs 1.59 and 1.60}

---
subject: entity

facts:
  own_funds_findings: {type: text, result: true, title: Findings}
  is_holding_company: {type: boolean, title: Known to be a holding company}
  counts_instruments: {type: boolean, title: Some of its instruments count}
  tier_1_below_scr_floor: {type: boolean, title: Tier 1 is below its floor for the SCR}
  tier_1_below_mcr_floor: {type: boolean, title: Tier 1 is below its floor for the MCR}
  outside_directive_for_scr: {type: boolean, title: The tiers are outside the Directive's fractions for the SCR}
  outside_directive_for_mcr: {type: boolean, title: The tiers are outside the Directive's fraction for the MCR}

decisions:
  is_holding_company:
    formula: given(type) and type = holding_company
  counts_instruments:
    formula: any(instruments where own_funds_share > 0%)
  tier_1_below_scr_floor:
    formula: eligible_tier_1 < tier_1_scr_floor * scr
    basis: stated
    cite: {source: regulation, at: Article 82(1)(a)}
  tier_1_below_mcr_floor:
    formula: eligible_tier_1 < tier_1_mcr_floor * mcr
    basis: stated
    cite: {source: regulation, at: Article 82(2)(a)}
  outside_directive_for_scr:
    formula: 3 * eligible_tier_1 <= eligible_own_funds or 3 * eligible_tier_3 >= eligible_own_funds
    basis: stated
    cite: {source: directive, at: Article 98(1)}
  outside_directive_for_mcr:
    formula: 2 * eligible_tier_1 <= eligible_own_funds_mcr
    basis: stated
    cite: {source: directive, at: Article 98(2)}

  own_funds_findings:
    hit: collect
    basis: stated
    rules:
      - id: scr_breach
        when: {scr_ratio: under 100%}
        then: Eligible own funds do not cover the SCR.
        cite: &breach {source: guidelines, at: paragraph 1.16}
      - {id: mcr_breach, when: {mcr_ratio: under 100%}, then: Eligible own funds do not cover the MCR., cite: *breach}

      # These four can fail only in a breach, and we cut nothing further for them.
      - id: scr_floor
        when: {tier_1_below_scr_floor: true}
        then: Tier 1 is below the share of the SCR that Article 82(1)(a) requires.
        cite: {source: regulation, at: Article 82(1)(a)}
      - id: mcr_floor
        when: {tier_1_below_mcr_floor: true}
        then: Tier 1 is below the share of the MCR that Article 82(2)(a) requires.
        cite: {source: regulation, at: Article 82(2)(a)}
      - id: scr_fractions
        when: {outside_directive_for_scr: true}
        then: For the SCR, the Directive wants over a third in Tier 1 and under a third in Tier 3. Less may be eligible.
        cite: {source: directive, at: Article 98(1)}
      - id: mcr_fraction
        when: {outside_directive_for_mcr: true}
        then: For the MCR, the Directive wants over a half in Tier 1. Less may be eligible.
        cite: {source: directive, at: Article 98(2)}

      - id: restricted_excess
        when: {restricted_tier_1_excess: over 0}
        then: Restricted Tier 1 is over its limit, and the excess is available as Tier 2.
        cite: {source: regulation, at: Articles 73(1)(j) and 82(3)}
      - id: holding_company
        when: {is_holding_company: true}
        then: These are solo figures, from its own instruments only. Group solvency is not covered.
        basis: assumed
        cite: {source: directive, at: Article 98}
      - id: before_the_regime
        when: {as_of: under 2016-01-01}
        then: Solvency II did not apply before 2016.
        basis: inferred
        cite: {source: directive, at: Article 308b}
      - id: taken_on_trust
        when: {counts_instruments: true}
        then: >-
          Instruments count at their amount, which may differ from their Solvency II value. They are taken to be
          paid in, unencumbered, not under notice of redemption, and free of acceleration rights and dividend
          stoppers.
        basis: inferred
        cite: {source: regulation, at: "Articles 71(1)(b) and (o), 73(1)(b) and (i), 77(1)(b) and (h)"}
