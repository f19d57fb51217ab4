# Hybrids and debt in available capital, the two limits, and the BCAR score.
#
# Exhibit C.2 is a picture that we do not have. Its tests are taken from the prose around it.
subject: instrument

parameters:
  bcar_full_years: {value: 15, type: number, unit: years, title: Credit period that earns full credit in BCAR,
    basis: stated, cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}}
  bcar_shortest_years: {value: 5, type: number, unit: years,
    title: Shortest credit period that earns any credit in BCAR,
    basis: stated, cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}}
  near_conversion_bcar_credit:
    title: BCAR credit near conversion, if coupons cannot be deferred
    value: 100%
    plausible: 0% to 100%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: "Section B, convertible securities"}
    note: The text asks that coupons be deferrable, but this paper is about to become equity.

decisions:
  bcar_credit:
    hit: first
    basis: stated
    cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}
    rules:
      - {id: converted, when: {converted: true}, then: not_applicable, basis: inferred, note: It is equity.}
      - {id: not_outstanding, when: {outstanding: false}, then: 0%, basis: inferred}
      - id: operating
        when: {operating_leverage: true}
        then: 0%
        basis: inferred
        note: It funds matched assets, not claims.
      - id: surplus_note
        when: {ranking: surplus_note}
        then: surplus_note_credit
        cite: {source: surplus-notes, at: "Section B, treatment in BCAR"}
      - id: equity
        when: {treated_as_equity: true}
        then: 100%
        basis: inferred
        note: The text allows up to full credit outside the limit. We give that much.
      - id: structurally_subordinated
        when: {issuer.type: holding_company, issuer.strong_structural_subordination: true, downstreamed: true}
        then: 100%
        basis: inferred
        cite: {source: capital-2025, at: "Section C, entity prioritized structures"}
        note: The text names the limit and no other cut, so the debt counts in full within it.
      - {id: senior, when: {ranking: senior}, then: 0%}
      - id: converts_soon
        when: {converts_soon: true, regulatory_capital: true, deferral: not none}
        then: 100%
        basis: assumed
        cite: &convertibles {source: capital-2025, at: "Section B, convertible securities"}
        note: It is about to become equity.
      - id: converts_soon_undeferrable
        when: {converts_soon: true, regulatory_capital: true}
        then: near_conversion_bcar_credit
        basis: assumed
        cite: *convertibles
      - {id: not_deferrable, when: {deferral: none}, then: 0%}
      - {id: not_regulatory_capital, when: {regulatory_capital: false}, then: 0%}
      - {id: too_short, when: {credit_period: under bcar_shortest_years}, then: 0%}
      - {id: long, when: {credit_period: at least bcar_full_years}, then: 100%}
      - {id: refinanced, when: {issuer.refinancing_record: true}, then: 100%}
      - {id: amortising, then: credit_period / bcar_full_years}

  outside_limit:
    hit: first
    basis: inferred
    cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}
    rules:
      - id: surplus_note
        when: {ranking: surplus_note}
        then: true
        cite: {source: surplus-notes, at: "Section B, quality of capital"}
        note: Their own criteria set no limit. In a holding company's figure they come within it all the same.
      - {id: equity, when: {treated_as_equity: true}, then: true, note: It counts as equity itself.}
      - {id: other, then: false, basis: stated}

---
subject: entity

parameters:
  bcar_cap: {value: 20%, type: percent, title: "Limit on hybrids, as a share of available capital",
    basis: stated, cite: {source: capital-2025, at: Exhibit C.4}}
  contingent_cap: {value: 10%, type: percent, title: "Limit on contingent capital, as a share of available capital",
    basis: stated, cite: {source: capital-2025, at: "Section C, contingent capital"}}

facts:
  unlimited_instruments: {type: money, title: Instruments that stand outside the limit}
  eligible_hybrids: {type: money, title: Hybrids and debt before the limit}
  core_capital: {type: money, title: Capital to which no limit applies}
  hybrid_limit_share: {type: percent, title: Limit on hybrids as a share of available capital}
  contingent_limit_share: {type: percent, title: Limit on contingent capital as a share of it}
  hybrid_limit: {type: money, title: Limit on hybrids}
  hybrid_limit_binds: {type: boolean, title: The limit cuts the hybrids}
  contingent_limit_binds: {type: boolean, title: The limit cuts the contingent capital}

decisions:
  unlimited_instruments:
    formula: >-
      sum(bcar_amount over group_instruments where outside_limit and not treated_as_equity) - limited_note_capital
    note: What is treated as equity is in the equity already.
  eligible_hybrids:
    formula: sum(bcar_amount over group_instruments where not outside_limit) + limited_note_capital
  core_capital:
    formula: adjusted_equity + unlimited_instruments

  hybrid_limit_share:
    formula: bcar_cap
  contingent_limit_share:
    formula: contingent_cap

  available_capital:
    hit: first
    cite: {source: capital-2025, at: Exhibits C.4 and C.5}
    rules:
      - id: nothing_to_build_on
        when: {core_capital: at most 0}
        then: core_capital
        basis: inferred
        note: A share of nothing is nothing, so no limited credit is given.
      - id: within_limits
        when: {eligible_contingent_capital: at most 0}
        then: min(core_capital + eligible_hybrids, core_capital / (100% - hybrid_limit_share))
        basis: stated
        note: The limit is a share of the total that includes the credit.
      - id: within_both_limits
        then: >-
          min(core_capital + eligible_hybrids + eligible_contingent_capital,
          (core_capital + eligible_contingent_capital) / (100% - hybrid_limit_share),
          (core_capital + eligible_hybrids) / (100% - contingent_limit_share),
          core_capital / (100% - hybrid_limit_share - contingent_limit_share))
        basis: inferred
        note: >-
          No example has contingent capital, so we read its limit like the other. The four terms are the totals
          if neither limit binds, if one or the other does, and if both do; the least is the one that holds.

  hybrid_limit:
    formula: max(0, hybrid_limit_share * available_capital)
  hybrid_limit_binds:
    formula: eligible_hybrids > hybrid_limit
  contingent_limit_binds:
    formula: eligible_contingent_capital > max(0, contingent_limit_share * available_capital)

  # The last steps of the bridge from reported equity.
  uncapped_capital:
    formula: if(unlimited_instruments > 0, unlimited_instruments, not_applicable)
  hybrid_capital:
    formula: if(eligible_hybrids > 0, min(eligible_hybrids, hybrid_limit), not_applicable)
  contingent_credit:
    formula: >-
      if(eligible_contingent_capital > 0,
      min(eligible_contingent_capital, max(0, contingent_limit_share * available_capital)), not_applicable)

  bcar:
    formula: >-
      if(available_capital > 0, (available_capital - net_required_capital) / available_capital,
      not_applicable)
    measure: the share of available capital that is not required
    basis: stated
    cite: {source: capital-2025, at: Exhibit C.1}
    note: With no available capital the ratio would change sign and look strong, so there is none.

  capital_findings:
    hit: collect
    basis: stated
    cite: {source: capital-2025, at: Section C}
    rules:
      - id: none_available
        when: {available_capital: at most 0}
        then: Available capital is zero or less.
        basis: inferred
      - id: none_to_spare
        when: {net_required_capital: given, available_capital: over 0, capital_shortfall: true}
        then: BCAR is zero or less, which limits the capital assessment.
        basis: assumed
        note: The text gives no bands for BCAR, so this line is ours.
      - id: hybrids_limited
        when: {hybrid_limit_binds: true}
        then: The limit cuts the credit for hybrids and debt.
      - id: contingent_limited
        when: {contingent_limit_binds: true}
        then: The limit cuts the contingent capital.
      - id: relies_on_notes
        when: {relies_on_notes: true}
        then: Surplus notes are a large part of available capital, which may weaken its quality.
        basis: assumed
        cite: {source: surplus-notes, at: "Section B, quality of capital"}
        note: The text names no share, so the one at which this is flagged is ours.
      - id: minority_twice
        when: {minority_may_count_twice: true}
        then: Minority interest is counted. Check that other_equity_adjustments does not include it too.
