# yaml-language-server: $schema=./schemas/methodology.schema.json
format: 1
name: below
title: Our own changes to 2025
extends: "2025"
sources:  # give a rule of your own: cite: {source: policy, at: ...}
  policy: {title: Our own policy}
include:  # each decision in these files replaces the one of the same name
  - instrument_debt_below.yaml
  - unlimited_instruments.yaml
