#! rules.yaml:6:11: the alias *handbook names no finished anchor. Define &handbook above it. [yaml-alias]
subject: loan
decisions:
  fine:
    formula: price
    cite: *handbook
