format: 1
name: solvency-ii
title: Solvency II own funds of a single insurer
effective: 2016-01-01
sources:
  regulation: {title: Delegated Regulation (EU) 2015/35, publisher: European Commission, date: 2014-10-10}
  directive: {title: Directive 2009/138/EC, publisher: European Parliament and Council, date: 2009-11-25}
  guidelines: {title: Guidelines on classification of own funds (BoS-14/168), publisher: EIOPA}
include:
  - ../common/vocabulary.yaml
  - ../common/released-names.yaml
  - ../common/entities.yaml
  - ../common/instruments.yaml
  - inputs.yaml
  - features.yaml
  - tiers.yaml
  - limits.yaml
  - findings.yaml
  - topics.yaml
  - planning.yaml
