# Borrowing that funds matched assets is left out of financial leverage, up to a limit.
subject: instrument

parameters:
  reserve_letter_years: {value: 5, type: number, unit: years,
    title: Fewest years left on a letter of credit that funds reserves,
    basis: stated, cite: {source: capital-2025, at: "Section B, examples of operating leverage"}}

facts:
  loses_on_spread: {type: boolean, title: Is a spread programme whose spread is not positive}

decisions:
  loses_on_spread:
    formula: >-
      (activity in [fhlb, funding_agreement, retail_notes] or given(positive_spread)) and not positive_spread
    note: These three always work on a spread. Any other does if the case gives its spread.

  operating_leverage:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section B, examples of operating leverage"}
    rules:
      - {id: general, when: {activity: general}, then: false}
      - id: closed_block
        when: {activity: closed_block}
        then: false
        basis: inferred
        note: The text leans against it. We deny it.
      - id: unmatched
        when: {matched_funding: false}
        then: false
        cite: &eligibility {source: capital-2025, at: "Section B, eligibility for operating leverage credit"}
      - {id: fhlb_for_capital, when: {activity: fhlb, fhlb_use: [working_capital, backstop]}, then: false}
      - {id: no_spread, when: {loses_on_spread: true}, then: false, cite: *eligibility}
      - id: risky_lending
        when: {activity: securities_lending, lending_concerns: true}
        then: false
        basis: inferred
        note: The text says that credit may be denied. We deny it.
      - id: reserves_with_recourse
        when: {activity: reserve_financing, self_funded: true, recourse: not none}
        then: false
      - id: reserves_funded_by_insurer
        when: {activity: reserve_financing, self_funded: true, issuer.type: not holding_company}
        then: false
        note: Unsecured debt that funds reserves qualifies only if the holding company issues it.
      - id: reserves_guaranteed
        when: {activity: reserve_financing, self_funded: false, recourse: [limited, full]}
        then: true
        basis: inferred
        note: A parent's guarantee of reserve financing is among the examples, so recourse alone does not bar it.
      - id: short_letter_of_credit
        when: {activity: reserve_letter_of_credit, years_to_maturity: under reserve_letter_years}
        then: false
      - id: embedded_value_recourse
        when: {activity: embedded_value, recourse: not none}
        then: recourse_accepted
        basis: inferred
        note: >-
          With recourse it may qualify after a review. If the holding company must make good a shortfall,
          only the funding that is called for is financial debt.
      - id: vie_with_recourse
        when: {activity: vie, recourse: not none}
        then: false
        basis: inferred
        cite: {source: capital-2025, at: "Section B, other considerations"}
        note: The text takes such debt out where there is no recourse, and is silent where there is.
      - id: non_insurance_with_recourse
        when: {activity: non_insurance, recourse: not none}
        then: false
        basis: inferred
        cite: {source: capital-2025, at: "Section B, operating leverage"}
        note: The non-insurance business alone must service it. We take recourse to mean that it does not.
      - {id: qualifies, then: true, cite: *eligibility}

  operating_findings:
    hit: collect
    basis: stated
    cite: {source: capital-2025, at: "Section B, examples of operating leverage"}
    rules:
      - id: funding_may_be_called
        when: {activity: embedded_value, recourse: not none, operating_leverage: true}
        then: Any funding that the holding company is called on for is financial debt. List it as an instrument.

---
subject: entity

parameters:
  operating_debt_cap: {value: 30%, type: percent, title: "Limit on operating debt, as a share of liabilities",
    basis: stated, cite: {source: capital-2025, at: "Section B, operating leverage limits"}}

facts:
  operating_share_allowed: {type: percent, title: Share of the group's operating debt within the limit}

decisions:
  operating_debt_limit:
    hit: first
    cite: {source: capital-2025, at: "Section B, operating leverage limits"}
    rules:
      - id: group
        when: {parent: absent}
        then: operating_debt_cap * (total_liabilities - separate_account_liabilities)
        basis: stated
      - id: group_passes
        when: {parent.operating_share_allowed: at least 100%}
        then: unlimited
        basis: inferred
        note: The text sets this limit on the consolidated figures, so a member has none of its own.
      - id: share_of_group
        then: operating_debt * parent.operating_share_allowed
        basis: inferred
        note: The text does not say whose debt the group's excess is. We share it pro rata.
  operating_share_allowed:
    formula: >-
      if(given(parent), parent.operating_share_allowed,
      if(operating_debt > 0, min(100%, operating_debt_limit / operating_debt), 100%))
