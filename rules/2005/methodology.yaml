format: 1
name: "2005"
title: Equity credit for hybrids, and group members
effective: 2005-04-04
sources:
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
