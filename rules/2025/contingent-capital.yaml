# Contingent capital: which facilities count before they are drawn, and what that does to leverage.
subject: facility

facts:
  qualifies: {type: boolean, title: Counts before it is drawn}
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
      - {id: letter_of_credit, when: {form: letter_of_credit}, then: letter_of_credit_accepted}
      - {id: unfunded, when: {fully_funded: false}, then: false}
      - {id: discretionary, when: {trigger: discretionary}, then: false}
      - {id: kept_upstairs, when: {sponsor.type: holding_company, must_downstream: false}, then: false}
      - {id: conforms, then: true}

  facility_credit:
    hit: first
    basis: stated
    cite: *contingent
    rules:
      - {id: qualitative_only, when: {qualifies: false}, then: 0%}
      - {id: shares, when: {securities: common_equity}, then: 100%}
      - id: passed_down
        when: {sponsor.type: holding_company}
        then: 100%
        basis: inferred
        note: It reaches the insurer as equity.
      - id: insurers_letter
        when: {form: letter_of_credit}
        then: 100%
        basis: assumed
        note: The text allows credit and gives no share.
      - {id: insurers_hybrid, when: {securities: hybrid}, then: hybrid_equity_credit}
      - id: insurers_debt
        when: {securities: debt}
        then: 0%
        basis: inferred
        note: An insurer's own plain debt is not capital.

  pro_forma_debt:
    formula: if(facility_credit > 0% and securities != common_equity, amount, 0)
    basis: stated
    cite: *contingent
    note: What gets credit before it is drawn also counts in leverage before it is drawn.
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

facts:
  facility_capital: {type: money, title: Capital from facilities}
  facility_debt: {type: money, title: Debt from facilities}
  facility_equity_credit: {type: money, title: Equity credit on debt from facilities}
  eligible_contingent_capital: {type: money, title: Contingent capital before the limit}
  contingent_debt: {type: money, title: Debt from contingent capital}

decisions:
  facility_capital:
    formula: sum(amount * facility_credit over facilities) + sum(facility_capital over subsidiaries)
  facility_debt:
    formula: sum(pro_forma_debt over facilities) + sum(facility_debt over subsidiaries)
  facility_equity_credit:
    formula: sum(pro_forma_credit over facilities) + sum(facility_equity_credit over subsidiaries)
  eligible_contingent_capital:
    formula: contingent_capital + facility_capital + sum(amount * facility_credit over parent_facilities)
    note: A holding company's facility is also capital, and not debt, for the insurer that it must fund.
  contingent_debt:
    cite: {source: capital-2025, at: "Section C, contingent capital"}
    rules:
      - {id: listed, when: {contingent_capital: 0}, then: facility_debt, basis: stated}
      - id: lump_sum
        when: {contingent_capital: not 0}
        then: facility_debt + contingent_capital
        basis: inferred
        note: An amount given without its terms is taken to be debt. List it as a facility to say otherwise.
