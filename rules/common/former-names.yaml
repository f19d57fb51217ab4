# Names that earlier rule files and programs read. No edition's rule does, and reports leave them out.
#
# Each is a group total less the company's own part, so a rule that adds the two gets the total.
# None may read the total's own name, since such a rule would replace it.
subject: entity

facts:
  instrument_debt_below: {type: money, former: true, title: Financial debt of the companies below}
  converted_below: {type: money, former: true, title: "What counts as equity, but for its own conversions"}
  surplus_note_debt_below: {type: money, former: true, title: Surplus notes of the companies below}
  operating_debt_below: {type: money, former: true, title: Operating debt of the companies below}
  credit_below: {type: money, former: true, title: Equity credit of the companies below}
  scored_credit_below: {type: money, former: true, title: Credit on hybrids of the companies below}
  note_credit_below: {type: money, former: true, title: Credit on surplus notes of the companies below}
  uncapped_credit: {type: money, former: true, title: Credit on debt outside the cap}
  uncapped_credit_below: {type: money, former: true, title: Credit outside the cap of the companies below}
  unlimited_instruments_below: {type: money, former: true, title: Capital outside the limit of those below}
  eligible_hybrids_below: {type: money, former: true, title: Eligible hybrids of the companies below}

decisions:
  instrument_debt_below:
    formula: >-
      sum(financial_amount over group_instruments where not treated_as_equity)
      - sum(financial_amount over instruments)
  converted_below:
    formula: sum(equity_amount over group_instruments) - sum(converted_amount over instruments)
  surplus_note_debt_below:
    formula: >-
      sum(financial_amount over group_instruments where ranking = surplus_note)
      - sum(financial_amount over instruments where ranking = surplus_note)
  operating_debt_below:
    formula: >-
      sum(amount over group_instruments where operating_leverage and outstanding)
      - sum(amount over instruments where operating_leverage and outstanding)
  credit_below:
    formula: sum(credit_amount over group_instruments) - sum(credit_amount over instruments)
  scored_credit_below:
    formula: >-
      sum(credit_amount over group_instruments where ranking != surplus_note and not treated_as_equity)
      - sum(credit_amount over instruments where ranking != surplus_note and not treated_as_equity)
  note_credit_below:
    formula: >-
      sum(credit_amount over group_instruments where ranking = surplus_note)
      - sum(credit_amount over instruments where ranking = surplus_note)
  # What is treated as equity is no debt, so it needs no credit.
  uncapped_credit: {formula: "0"}
  uncapped_credit_below: {formula: "0"}
  unlimited_instruments_below:
    formula: >-
      sum(bcar_amount over group_instruments where outside_limit and not treated_as_equity)
      - limited_note_capital - sum(bcar_amount over instruments where outside_limit)
  eligible_hybrids_below:
    formula: >-
      sum(bcar_amount over group_instruments where not outside_limit)
      + limited_note_capital - sum(bcar_amount over instruments where not outside_limit)
