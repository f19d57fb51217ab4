# The features that Articles 71, 73 and 77 ask about, read off an instrument's terms.
# Every period runs from the issue date, so a tier does not change with age.

parameters:
  no_call_years:
    type: number
    unit: years
    value: 5
    title: Years before the first call
    basis: stated
    cite: {source: regulation, at: "Articles 71(1)(f), 73(1)(c) and 77(1)(c)"}
  tier_2_step_up_years:
    type: number
    unit: years
    value: 10
    title: Years before a step-up in Tier 2
    basis: stated
    cite: {source: regulation, at: Article 73(1)(e)}
  limited_step_up_bps:
    type: number
    unit: bps
    value: 100
    title: Step-up that is limited whatever the spread
    basis: stated
    cite: {source: regulation, at: Articles 73(4)(a) and 77(4)(a)}
  limited_step_up_share:
    type: percent
    value: 50%
    title: Share of the initial spread that is a limited step-up
    basis: stated
    cite: {source: regulation, at: Articles 73(4)(b) and 77(4)(b)}
  early_call_before_next:
    type: boolean
    value: false
    plausible: [false, true]
    title: An early call came before a call that is only the next one
    basis: assumed
    cite: {source: regulation, at: "Articles 71(1)(f), 73(1)(c) and 77(1)(c)"}
    note: Market data often gives only the next call. We take it that none came too early.

subject: instrument

facts:
  subordination:
    type: choice
    choices: [none, below_creditors, below_other_tiers]
    title: Rank in a winding-up
  original_maturity: {type: number, unit: years, endless: perpetual, title: Original maturity}
  years_before_call: {type: number, unit: years, endless: never, title: Time from issue to the first call}
  years_before_step_up: {type: number, unit: years, endless: never, title: Time from issue to the step-up}
  callable_early: {type: boolean, title: Can be called too early}
  holder_can_redeem: {type: boolean, title: The holder can demand repayment before maturity}
  step_up_within_spread: {type: boolean, title: The step-up is within its share of the initial spread}
  incentive_to_redeem: {type: choice, choices: [none, limited, not_limited], title: Incentive to redeem}
  steps_up_early: {type: boolean, title: Steps up too early for Tier 2}
  principal_absorbs_losses: {type: boolean, title: The principal absorbs losses on a trigger}

decisions:
  subordination:
    basis: stated
    cite: {source: regulation, at: Articles 73(1)(a) and 77(1)(a)}
    rules:
      - {id: senior, when: {ranking: senior}, then: none, note: Even at a holding company.}
      - {id: subordinated, when: {ranking: subordinated}, then: below_creditors}
      - id: deeply_subordinated
        when: {ranking: [junior_subordinated, preferred]}
        then: below_other_tiers
        cite: {source: regulation, at: Article 71(1)(a)(ii)}
      - id: unlisted_form
        when: [{ranking: trust_preferred}, {ranking: surplus_note, subordinated_to_all_creditors: true}]
        then: below_creditors
        basis: assumed
        cite: {source: regulation, at: Article 79}
        note: The Regulation's lists name neither form. We read them as subordinated liabilities.
      - {id: note_with_creditors, when: {ranking: surplus_note, subordinated_to_all_creditors: false}, then: none}

  original_maturity:
    formula: if(maturity = perpetual, perpetual, years(issue_date, maturity))
    basis: stated
    cite: {source: regulation, at: Articles 73(1)(c) and 77(1)(c)}
  years_before_call:
    formula: if(first_call = never, never, years(issue_date, first_call))
    basis: stated
    cite: &calls {source: regulation, at: "Articles 71(1)(f), 73(1)(c) and 77(1)(c)"}
    note: >-
      The first ordinary call ever, even if it has passed. Calls for tax or regulatory reasons, and those
      paid for by a replacement, do not count.
  years_before_step_up:
    formula: if(step_up_date = never, never, years(issue_date, step_up_date))
    basis: stated
    cite: {source: regulation, at: Article 73(1)(e)}

  callable_early:
    hit: first
    basis: stated
    cite: *calls
    rules:
      - {id: early, when: {years_before_call: under no_call_years}, then: true}
      - {id: next_call_only, when: {call_is_next: true}, then: early_call_before_next}
      - {id: late_enough, then: false}

  holder_can_redeem:
    formula: investor_put != never and investor_put < maturity
    basis: stated
    cite: {source: regulation, at: "Articles 71(1)(h), 73(1)(d) and 77(1)(d)"}

  step_up_within_spread:
    formula: step_up_bps <= limited_step_up_share * initial_spread_bps
    basis: stated
    cite: {source: regulation, at: Articles 73(4)(b) and 77(4)(b)}

  incentive_to_redeem:
    hit: first
    cite: {source: regulation, at: Articles 73(4) and 77(4)}
    rules:
      - id: converts_unless_called
        when: {conversion: mandatory, first_call: not never}
        then: not_limited
        basis: stated
        cite: {source: guidelines, at: paragraph 1.74(b)}
      - {id: no_step_up, when: {step_up_bps: 0}, then: none, basis: stated}
      - id: no_call
        when: {first_call: never}
        then: none
        basis: inferred
        note: The Regulation speaks of a step-up that comes with a call.
      - id: small
        when: {step_up_bps: at most limited_step_up_bps}
        then: limited
        basis: assumed
        note: &swap_spread >-
          The Regulation takes the swap spread between the two index bases off the bound, and allows one
          increase only. We take the step-up to be single, and step_up_bps to include any swap spread.
      - {id: within_spread, when: {step_up_within_spread: true}, then: limited, basis: assumed, note: *swap_spread}
      - {id: large, then: not_limited, basis: stated}

  steps_up_early:
    formula: step_up_bps > 0 and first_call != never and years_before_step_up < tier_2_step_up_years
    basis: stated
    cite: {source: regulation, at: Article 73(1)(e)}

  principal_absorbs_losses:
    hit: first
    cite: {source: regulation, at: Article 71(1)(e) and (8)}
    rules:
      - id: on_trigger
        when: [{write_down: true}, {conversion: on_trigger}]
        then: true
        basis: assumed
        note: >-
          We take it to have all three triggers: own funds at 75% of the SCR, own funds at the MCR, and three
          months in breach of the SCR.
      - {id: none, then: false, basis: stated}
