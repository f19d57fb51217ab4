format: 1
name: "2025"
title: Available capital and holding company analysis
effective: 2025-09-18
sources:
  capital-2025: {title: Available Capital and Insurance Holding Company Analysis, publisher: AM Best, date: 2025-09-18}
  surplus-notes: {title: Criteria procedure on surplus notes (undated), publisher: AM Best}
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
