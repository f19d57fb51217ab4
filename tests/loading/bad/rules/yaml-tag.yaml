#! rules.yaml:5:14: YAML tags are not supported. Remove the tag. [yaml-tag]
subject: loan
decisions:
  fine:
    formula: !money 5
