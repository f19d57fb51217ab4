# The arithmetic of leverage and coverage that all editions share.
#
# A company's figures take in its own instruments and those of every company below it, except those
# below it that an affiliate holds. Each "..._below" fact is that second part.
subject: entity

facts:
  instrument_debt: {type: money, title: Instruments that count as financial debt}
  instrument_debt_below: {type: money, title: Financial debt of the companies below}
  converted_below: {type: money, title: Converted instruments of the companies below}
  surplus_note_debt: {type: money, title: Surplus notes}
  surplus_note_debt_below: {type: money, title: Surplus notes of the companies below}
  common_equity: {type: money, title: Equity without the instruments in it}
  instruments_in_equity_adjustment: {type: money, title: "Instruments taken out, or converted"}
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
  leverage_findings: {type: text, title: Findings}

decisions:
  instrument_debt:
    formula: sum(financial_amount over instruments) + instrument_debt_below
  instrument_debt_below:
    formula: >-
      sum(sum(financial_amount over instruments where holder = third_party) + instrument_debt_below
      over subsidiaries)
  converted_below:
    formula: >-
      sum(sum(converted_amount over instruments where holder = third_party) + converted_below
      over subsidiaries)
  surplus_note_debt:
    formula: sum(financial_amount over instruments where ranking = surplus_note) + surplus_note_debt_below
  surplus_note_debt_below:
    formula: >-
      sum(sum(financial_amount over instruments where holder = third_party and ranking = surplus_note)
      + surplus_note_debt_below over subsidiaries)

  common_equity:
    formula: >-
      equity - sum(amount over instruments where in_reported_equity)
      + sum(converted_amount over instruments) + converted_below
    note: Instruments that the accounts show as equity are taken out first, so that nothing counts twice.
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
