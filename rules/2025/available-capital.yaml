# Hybrids and debt in available capital, the two limits, and the BCAR score.
#
# Exhibit C.2 is a picture that we do not have. Its tests are taken from the prose around it.
subject: instrument

facts:
  outside_limit: {type: boolean, title: Stands outside the limit on hybrids}
  bcar_amount: {type: money, title: BCAR credit in money}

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
      - {id: equity, when: {treated_as_equity: true}, then: 100%}
      - id: structurally_subordinated
        when: {issuer.type: holding_company, issuer.strong_structural_subordination: true, downstreamed: true}
        then: 100%
        basis: inferred
        cite: {source: capital-2025, at: "Section C, entity prioritized structures"}
        note: The text names the limit and no other cut, so the debt counts in full within it.
      - {id: senior, when: {ranking: senior}, then: 0%}
      - id: converts_soon
        when: {converts_soon: true, regulatory_capital: true}
        then: 100%
        basis: assumed
        cite: {source: capital-2025, at: "Section B, convertible securities"}
        note: It is about to become equity, so we do not ask that its last coupons be deferrable.
      - {id: not_deferrable, when: {deferral: none}, then: 0%}
      - {id: not_regulatory_capital, when: {regulatory_capital: false}, then: 0%}
      - {id: too_short, when: {bcar_period: under 5}, then: 0%}
      - {id: long, when: {bcar_period: at least 15}, then: 100%}
      - {id: refinanced, when: {issuer.refinancing_record: true}, then: 100%}
      - {id: amortising, then: bcar_period / 15}

  outside_limit:
    hit: first
    cite: {source: capital-2025, at: "Section C, hybrid capital in the BCAR"}
    rules:
      - id: surplus_note
        when: {ranking: surplus_note}
        then: true
        basis: inferred
        cite: {source: surplus-notes, at: "Section B, quality of capital"}
        note: Their own criteria set no limit on surplus notes.
      - {id: other, then: treated_as_equity, basis: stated}
  bcar_amount:
    formula: financial_amount * bcar_credit

---
subject: entity

facts:
  unlimited_instruments: {type: money, title: Instruments that stand outside the limit}
  unlimited_instruments_below: {type: money, title: Those of the companies below}
  eligible_hybrids: {type: money, title: Hybrids and debt before the limit}
  eligible_hybrids_below: {type: money, title: Eligible hybrids of the companies below}
  core_capital: {type: money, title: Capital to which no limit applies}
  hybrid_limit_share: {type: percent, title: Limit on hybrids as a share of available capital}
  contingent_limit_share: {type: percent, title: Limit on contingent capital as a share of it}
  hybrid_limit: {type: money, title: Limit on hybrids}
  hybrid_limit_binds: {type: boolean, title: The limit cuts the hybrids}
  contingent_limit_binds: {type: boolean, title: The limit cuts the contingent capital}

decisions:
  unlimited_instruments:
    formula: sum(bcar_amount over instruments where outside_limit) + unlimited_instruments_below
  unlimited_instruments_below:
    formula: >-
      sum(sum(bcar_amount over instruments where holder = third_party and outside_limit)
      + unlimited_instruments_below over subsidiaries)
  eligible_hybrids:
    formula: sum(bcar_amount over instruments where not outside_limit) + eligible_hybrids_below
  eligible_hybrids_below:
    formula: >-
      sum(sum(bcar_amount over instruments where holder = third_party and not outside_limit)
      + eligible_hybrids_below over subsidiaries)
  core_capital:
    formula: adjusted_equity + unlimited_instruments

  hybrid_limit_share:
    formula: 20%
    basis: stated
    cite: {source: capital-2025, at: Exhibit C.4}
  contingent_limit_share:
    formula: 10%
    basis: stated
    cite: {source: capital-2025, at: "Section C, contingent capital"}

  available_capital:
    basis: stated
    cite: {source: capital-2025, at: Exhibits C.4 and C.5}
    rules:
      - id: within_limits
        when: {core_capital: over 0}
        then: >-
          min(core_capital + eligible_hybrids + eligible_contingent_capital,
          (core_capital + eligible_contingent_capital) / (100% - hybrid_limit_share),
          (core_capital + eligible_hybrids) / (100% - contingent_limit_share),
          core_capital / (100% - hybrid_limit_share - contingent_limit_share))
        note: >-
          Each limit is a share of the total that includes the credit. The four terms are the totals
          if neither limit binds, if one or the other does, and if both do; the least is the one that holds.
      - id: nothing_to_build_on
        when: {core_capital: at most 0}
        then: core_capital
        basis: inferred
        note: A share of nothing is nothing, so no limited credit is given.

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
      - id: hybrids_limited
        when: {hybrid_limit_binds: true}
        then: The limit cuts the credit for hybrids and debt.
      - id: contingent_limited
        when: {contingent_limit_binds: true}
        then: The limit cuts the contingent capital.
