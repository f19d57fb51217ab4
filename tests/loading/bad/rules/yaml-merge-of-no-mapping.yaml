#! rules.yaml:5:9: << needs an alias of a mapping. Write it as <<: *name. [yaml-alias]
subject: loan
decisions:
  fine:
    <<: terms
    formula: price
