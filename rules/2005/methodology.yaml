format: 1
name: "2005"
title: Equity credit for hybrids, and members of groups
effective: 2005-04-04
sources:
  hybrids-2005: &own {title: Equity Credit for Hybrid Securities, publisher: AM Best, date: 2005-04-04}
  groups-2005: {title: Rating Members of Insurance Groups, publisher: AM Best, date: 2005-01-31}
  rating-actions: {title: Published rating actions, publisher: AM Best}
  edition: *own   # what the files in ../common cite
  holding-ratings: *own   # what they cite on a holding company's rating
include:
  - ../common/vocabulary.yaml
  - ../common/released-names.yaml
  - ../common/entities.yaml
  - ../common/instruments.yaml
  - ../common/capital-inputs.yaml
  - ../common/funding-inputs.yaml
  - ../common/rating-inputs.yaml
  - ../common/results.yaml
  - ../common/topics.yaml
  - ../common/planning.yaml
  - ../common/guesses.yaml
  - ../common/tenor.yaml
  - ../common/consolidation.yaml
  - ../common/leverage.yaml
  - ../common/former-names.yaml
  - ../common/summed-credit.yaml
  - ../common/company-ratings.yaml
  - ../common/rating-findings.yaml
  - hybrid-credit.yaml
  - equity-end.yaml
  - leverage.yaml
  - rating-findings.yaml
  - group-support.yaml
  - group-drag.yaml
  - support-agreements.yaml
