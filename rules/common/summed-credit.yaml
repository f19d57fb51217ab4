# Adds up equity credit where one cap covers all of it. This is arithmetic, so no edition carries it.
subject: entity

facts:
  credit_below: {type: money, title: Equity credit of the companies below}

decisions:
  credit_before_cap:
    formula: sum(financial_amount * equity_credit over instruments) + credit_below
  credit_below:
    formula: >-
      sum(sum(financial_amount * equity_credit over instruments where holder = third_party)
      + credit_below over subsidiaries)
