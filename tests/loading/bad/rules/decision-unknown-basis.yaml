#! rules.yaml:6:12: "basis" cannot be "judgment". Use one of: stated, inferred, carried, assumed. [unknown-value]
subject: loan
decisions:
  fine:
    formula: price
    basis: judgment
