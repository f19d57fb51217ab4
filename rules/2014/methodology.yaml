format: 1
name: "2014"
title: Holding company and debt ratings
effective: 2014-05-06
sources:
  holding-2014: {title: Insurance Holding Company And Debt Ratings, publisher: AM Best, date: 2014-05-06}
  hybrids-2005: {title: Equity Credit for Hybrid Securities, publisher: AM Best, date: 2005-04-04}
  groups-2005: {title: Rating Members of Insurance Groups, publisher: AM Best, date: 2005-01-31}
include:
  # Shared vocabulary
  - ../common/vocabulary.yaml
  - ../common/entities.yaml
  - ../common/instruments.yaml
  # Capital

  # Ratings

  # End of includes
carry:
  # Capital

  # Ratings
