#! rules.yaml:5:14: "price" is money, not a link. Remove the dot after it. [not-a-link]
subject: loan
decisions:
  fine:
    formula: price.amount
