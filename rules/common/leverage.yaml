# The arithmetic of leverage and coverage that all editions share.
subject: instrument

facts:
  credit_amount: {type: money, title: Equity credit in money}
  equity_amount: {type: money, title: Amount that counts as equity itself}
  could_be_minority_interest: {type: boolean, title: A parent's accounts could show it as minority interest}
  pays_preferred_dividends: {type: boolean, title: Is a preferred share that pays dividends}

decisions:
  credit_amount:
    formula: financial_amount * equity_credit
  equity_amount:
    formula: if(outstanding and treated_as_equity, amount, converted_amount)
  could_be_minority_interest:
    formula: given(ranking) and in_reported_equity and holder = third_party
  pays_preferred_dividends:
    formula: >-
      given(ranking) and ranking = preferred and outstanding
      and (absent(deferral) or deferral != no_scheduled_payments)

---
subject: entity

facts:
  instrument_debt: {type: money, title: Instruments that count as financial debt}
  surplus_note_debt: {type: money, title: Surplus notes}
  common_equity: {type: money, title: Equity without the debt and hybrids in it}
  instruments_in_equity_adjustment: {type: money, title: "Instruments taken out, or counted in"}
  gross_capital: {type: money, title: "Equity, minority interest and debt"}
  tangible_capital: {type: money, title: Tangible capital}
  hybrid_cap: {type: money, title: Cap on equity credit}
  cap_binds: {type: boolean, title: The cap cuts the credit}
  unadjusted_leverage: {type: percent, result: true, title: Unadjusted leverage}
  adjusted_leverage: {type: percent, result: true, title: Adjusted leverage}
  unadjusted_tangible_leverage: {type: percent, result: true, title: Unadjusted leverage on tangible capital}
  adjusted_tangible_leverage: {type: percent, result: true, title: Adjusted leverage on tangible capital}
  operating_earnings: {type: money, title: Operating earnings before interest and tax}
  financing_charges: {type: money, title: Interest and preferred dividends}
  fixed_charge_coverage: {type: number, unit: x, result: true, title: Fixed-charge coverage}
  owes_unnamed_affiliate: {type: boolean, title: An affiliate that is not named holds some of its instruments}
  minority_may_hold_instruments: {type: boolean, title: Minority interest could include listed instruments}
  has_preferred_shares: {type: boolean, title: Preferred shares that pay dividends are listed}
  leverage_findings: {type: text, title: Findings}
  coverage_findings: {type: text, title: Findings}

decisions:
  instrument_debt:
    formula: sum(financial_amount over group_instruments where not treated_as_equity)
  surplus_note_debt:
    formula: sum(financial_amount over group_instruments where ranking = surplus_note)

  common_equity:
    formula: >-
      equity - sum(amount over instruments where in_reported_equity and not held_within_issuer)
      + sum(equity_amount over group_instruments)
    note: >-
      Its own instruments that the accounts show as equity are taken out first, so that nothing counts twice.
      What has converted, or is treated as equity, then counts in full.
  instruments_in_equity_adjustment:
    formula: if(common_equity = equity, not_applicable, common_equity - equity)
  gross_capital:
    formula: common_equity + minority_interest + financial_debt
  tangible_capital:
    formula: total_capital - intangibles
  hybrid_cap:
    formula: max(0, cap_share * total_capital)
  cap_binds:
    formula: credit_before_cap > hybrid_cap

  # Capital of zero or less gives no ratio: a negative one could pass for a good one.
  unadjusted_leverage:
    formula: if(total_capital > 0, financial_debt / total_capital, not_applicable)
  adjusted_leverage:
    formula: if(total_capital > 0, (financial_debt - hybrid_credit) / total_capital, not_applicable)
  unadjusted_tangible_leverage:
    formula: if(tangible_capital > 0, financial_debt / tangible_capital, not_applicable)
  adjusted_tangible_leverage:
    formula: if(tangible_capital > 0, (financial_debt - hybrid_credit) / tangible_capital, not_applicable)

  operating_earnings:
    formula: pretax_operating_income + interest_expense
  financing_charges:
    formula: interest_expense + preferred_dividends
  fixed_charge_coverage:
    formula: >-
      if(financing_charges + other_fixed_charges > 0,
      operating_earnings / (financing_charges + other_fixed_charges), not_applicable)
    basis: inferred
    cite: {source: edition, at: on coverage}
    note: The text does not list the fixed charges. We add any others given to interest and dividends.

  owes_unnamed_affiliate:
    formula: any(instruments where holder = affiliate and absent(held_by) and outstanding)
  minority_may_hold_instruments:
    formula: >-
      minority_interest > 0 and any(any(group_instruments where could_be_minority_interest) over subsidiaries)
  leverage_findings:
    hit: collect
    basis: inferred
    cite: {source: edition, at: on financial leverage}
    rules:
      - id: no_capital
        when: {total_capital: at most 0}
        then: Total capital is zero or less, so leverage has no meaning and takes the weakest class.
      - id: no_tangible_capital
        when: {total_capital: over 0, tangible_capital: at most 0}
        then: Intangibles take up all of the capital.
      - {id: capped, when: {cap_binds: true}, then: The cap cuts the equity credit.}
      - id: unnamed_affiliate
        when: {parent: absent, owes_unnamed_affiliate: true}
        then: What it owes to an unnamed affiliate still counts. If a subsidiary holds it, name that as held_by.
        note: The affiliate could stand outside the case, so nothing is eliminated at the top of a group.
      - id: minority_instruments
        when: {minority_may_hold_instruments: true}
        then: A subsidiary's listed preferred shares or surplus notes count twice if minority_interest includes them.
        note: Consolidated accounts often show them there. We take the figure given to leave them out.

  has_preferred_shares:
    formula: any(group_instruments where pays_preferred_dividends)
  coverage_findings:
    hit: collect
    basis: inferred
    cite: {source: edition, at: on coverage}
    rules:
      - id: no_preferred_dividends
        when: {preferred_dividends: 0, has_preferred_shares: true}
        then: Preferred shares are listed but no preferred_dividends, so coverage may be overstated.
        note: Dividends are an input, and are not worked out from the shares.
