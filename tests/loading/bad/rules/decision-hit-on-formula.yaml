#! rules.yaml:5:5: "hit" goes with "rules" only. Remove it. [misplaced-key]
subject: loan
decisions:
  fine:
    hit: first
    formula: price
