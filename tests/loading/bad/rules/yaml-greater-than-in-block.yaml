#! rules.yaml:8:24: this is not valid YAML: did not find expected comment or line break. Write comparisons in words: "over", "under", "at least", "at most". [yaml-syntax]
subject: loan
decisions:
  fine:
    rules:
      - id: late
        when:
          days_late: > 30
        then: 5
