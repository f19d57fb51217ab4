# Contingent capital: which facilities count before they are drawn, for whom, and what that does to leverage.
subject: facility

parameters:
  letter_of_credit_share:
    title: Share of an insurer's accepted letter of credit that counts
    value: 100%
    plausible: 50% to 100%
    type: percent
    basis: assumed
    cite: {source: capital-2025, at: "Section C, contingent capital"}
    note: The text allows credit and gives no share.

facts:
  qualifies: {type: boolean, title: Counts before it is drawn}
  consolidated_credit: {type: percent, title: Share that counts in its sponsor's own available capital}
  issues_limited_paper: {type: boolean, title: A holding company would raise debt or a hybrid}
  pro_forma_debt: {type: money, title: Amount that counts as debt}
  pro_forma_credit: {type: money, title: Equity credit on that debt}

decisions:
  qualifies:
    hit: first
    basis: stated
    cite: &contingent {source: capital-2025, at: "Section C, contingent capital"}
    rules:
      - id: letter_kept_upstairs
        when: {form: letter_of_credit, sponsor.type: holding_company, must_downstream: false}
        then: false
        basis: inferred
        note: A holding company's letter becomes capital only if the proceeds go down to the insurer.
      - id: letter_of_credit
        when: {form: letter_of_credit}
        then: letter_of_credit_accepted
        basis: inferred
        note: The text allows credit for some banks and structures, so the case says whether this is one.
      - {id: unfunded, when: {fully_funded: false}, then: false}
      - {id: discretionary, when: {trigger: discretionary}, then: false}
      - {id: kept_upstairs, when: {sponsor.type: holding_company, must_downstream: false}, then: false}
      - id: conforms
        then: true
        basis: inferred
        note: The text favours these terms and promises nothing. We take them to be enough.

  # For the insurer that draws on it, or that it must fund.
  facility_credit:
    hit: first
    basis: inferred
    cite: *contingent
    rules:
      - {id: qualitative_only, when: {qualifies: false}, then: 0%, basis: stated}
      - id: shares
        when: {securities: common_equity}
        then: 100%
        note: &most The text gives this as the most that the facility can earn. We give that much.
      - {id: passed_down, when: {sponsor.type: holding_company}, then: 100%, note: It reaches the insurer as equity.}
      - {id: insurers_letter, when: {form: letter_of_credit}, then: letter_of_credit_share, basis: assumed}
      - {id: insurers_hybrid, when: {securities: hybrid}, then: hybrid_equity_credit, note: *most}
      - {id: insurers_debt, when: {securities: debt}, then: 0%, note: An insurer's own plain debt is not capital.}

  issues_limited_paper:
    formula: >-
      facility_credit > 0% and (securities != common_equity or form = letter_of_credit)
      and sponsor.type = holding_company
  consolidated_credit:
    hit: first
    basis: inferred
    cite: *contingent
    note: A holding company's facility earns it no more than the securities would once they were issued.
    rules:
      - {id: as_for_insurer, when: {issues_limited_paper: false}, then: facility_credit}
      - id: structurally_subordinated
        when: {sponsor.strong_structural_subordination: true}
        then: facility_credit
        cite: {source: capital-2025, at: "Section C, entity prioritized structures"}
      - {id: hybrid, when: {form: put_option, securities: hybrid}, then: hybrid_equity_credit}
      - {id: debt, then: 0%}

  pro_forma_debt:
    hit: first
    basis: stated
    cite: *contingent
    rules:
      - {id: no_credit, when: {facility_credit: 0%}, then: 0}
      - id: undrawn_letter
        when: {form: letter_of_credit}
        then: 0
        basis: inferred
        note: The text makes a letter of credit debt when it is drawn. List what is drawn as an instrument.
      - id: shares
        when: {securities: common_equity}
        then: 0
        basis: inferred
        note: The text counts in leverage whatever would be issued. We take it that shares add no debt.
      - id: put
        then: amount
        note: A put that earns credit before it is exercised also counts in leverage before then.
  pro_forma_credit:
    formula: if(securities = hybrid, pro_forma_debt * hybrid_equity_credit, 0)

  facility_findings:
    hit: collect
    basis: stated
    cite: *contingent
    rules:
      - id: qualitative_only
        when: {qualifies: false}
        then: It earns no published credit and adds no debt, but may count in stress tests and in judgment.

---
subject: entity

sets:
  funding_facilities:
    tree: subsidiaries
    of: parent_facilities
    unless_inside: sponsor
    title: Facilities of a holding company above that name it, or a company below it

facts:
  limited_facility_credit: {type: money, title: Credit on debt and hybrids that holding companies would issue}
  room_for_hybrids: {type: money, title: Room left under the limit on hybrids}
  facility_capital: {type: money, title: Capital from facilities}
  unassigned_facilities: {type: money, title: Its facilities that name no insurer}
  funded_insurer: {type: link, to: entity, title: Insurer that such facilities must fund}
  funding_to_pass: {type: money, title: What such facilities must pass to that insurer}
  lead_funding: {type: money, title: What reaches it from such facilities above}
  facility_debt: {type: money, title: Debt from facilities}
  facility_equity_credit: {type: money, title: Equity credit on debt from facilities}
  eligible_contingent_capital: {type: money, title: Contingent capital before the limit}
  contingent_debt: {type: money, title: Debt from contingent capital}

decisions:
  # Its own facilities, and those of the companies below.
  limited_facility_credit:
    formula: sum(amount * consolidated_credit over group_facilities where issues_limited_paper)
  room_for_hybrids:
    formula: max(0, core_capital * hybrid_limit_share / (100% - hybrid_limit_share) - eligible_hybrids)
  facility_capital:
    formula: >-
      sum(amount * consolidated_credit over group_facilities where not issues_limited_paper)
      + if(limited_facility_credit > 0, min(limited_facility_credit, room_for_hybrids), 0)
    note: Once issued, a holding company's debt and hybrids would share the limit with those that it has.

  # A holding company's facility that names no insurer funds the lead, through any companies between them.
  unassigned_facilities:
    formula: >-
      sum(amount * facility_credit over facilities where absent(beneficiary) and sponsor.type = holding_company)
  funded_insurer:
    hit: first
    cite: *contingent
    rules:
      - id: lead
        when: {unassigned_facilities: over 0}
        then: lead_operating_company
        basis: inferred
        note: The funds must go down to an insurer. Where the case names none, we take the lead.
      - {id: from_above, then: parent.funded_insurer, basis: stated}
  lead_funding:
    formula: if(given(parent.funded_insurer) and parent.funded_insurer in group, parent.funding_to_pass, 0)
  funding_to_pass:
    formula: >-
      unassigned_facilities + if(lead_funding > 0 and funded_insurer = parent.funded_insurer, lead_funding, 0)
    note: Where two holding companies in a line have different leads, name the upper facility's beneficiary.

  eligible_contingent_capital:
    formula: >-
      contingent_capital + facility_capital + sum(amount * facility_credit over funding_facilities) + lead_funding
    note: A holding company's facility is capital, and not debt, for the insurer that it must fund.

  facility_debt:
    formula: sum(pro_forma_debt over group_facilities)
  facility_equity_credit:
    formula: sum(pro_forma_credit over group_facilities)
  contingent_debt:
    cite: *contingent
    rules:
      - {id: listed, when: {contingent_capital: 0}, then: facility_debt, basis: stated}
      - id: lump_sum
        when: {contingent_capital: not 0}
        then: facility_debt + contingent_capital
        basis: inferred
        note: An amount given without its terms is taken to be debt. List it as a facility to say otherwise.
