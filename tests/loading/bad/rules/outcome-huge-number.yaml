#! rules.yaml:6:25: "1e999" is beyond the limit of 60 digits and an exponent of 60. Round it, or use a larger unit. [number-too-large]
subject: loan
decisions:
  fine:
    rules:
      - {id: all, then: 1e999}
