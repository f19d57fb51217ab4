#! rules.yaml:3:1: unknown key "decision". Did you mean "decisions"? [unknown-key]
subject: loan
decision:
  fine: {formula: price}
