format: 1
name: "2014"
title: Holding company and debt ratings
effective: 2014-05-06
sources:
  holding-2014: &own {title: Insurance Holding Company And Debt Ratings, publisher: AM Best, date: 2014-05-06}
  hybrids-2005: {title: Equity Credit for Hybrid Securities, publisher: AM Best, date: 2005-04-04}
  surplus-notes: {title: criteria procedure on surplus notes (undated), publisher: AM Best}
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
  - ../common/holding-arithmetic.yaml
  - ../common/surplus-note-credit.yaml
  - ../common/issue-ratings.yaml
  - equity-end.yaml
  - leverage.yaml
  - rating-findings.yaml
  - available-capital.yaml
  - holding-company-rating.yaml
  - debt-notching.yaml
  - surplus-notes.yaml
carry:
  - ../2005/hybrid-credit.yaml   # AM Best published hybrid criteria in April 2014, which we do not have
  - ../2005/group-support.yaml
  - ../2005/group-drag.yaml
  - ../2005/support-agreements.yaml
