format: 1
name: "2025"
title: Available capital and holding company analysis
effective: 2025-09-18
sources:
  capital-2025: &own {title: Available Capital and Insurance Holding Company Analysis, publisher: AM Best, date: 2025-09-18}
  surplus-notes: {title: criteria procedure on surplus notes (undated), publisher: AM Best}
  holding-2014: &holding {title: Insurance Holding Company And Debt Ratings, publisher: AM Best, date: 2014-05-06}
  groups-2005: {title: Rating Members of Insurance Groups, publisher: AM Best, date: 2005-01-31}
  rating-actions: {title: Published rating actions, publisher: AM Best}
  edition: *own   # what the files in ../common cite
  holding-ratings: *holding   # what they cite on a holding company's rating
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
  - ../common/company-ratings.yaml
  - ../common/rating-findings.yaml
  - ../common/holding-arithmetic.yaml
  - ../common/surplus-note-credit.yaml
  - ../common/issue-ratings.yaml
  - hybrid-credit.yaml
  - issuer-factors.yaml
  - leverage.yaml
  - rating-findings.yaml
  - operating-leverage.yaml
  - surplus-notes.yaml
  - contingent-capital.yaml
  - capital-adjustments.yaml
  - available-capital.yaml
  - holding-company.yaml
  - planning.yaml
carry:
  - ../2014/holding-company-rating.yaml   # AM Best narrowed this for some groups in January 2024; we lack that text
  - ../2014/debt-notching.yaml
  - ../2005/group-support.yaml
  - ../2005/group-drag.yaml
  - ../2005/support-agreements.yaml
