# yaml-language-server: $schema=./schemas/methodology.schema.json
format: 1
name: summed
title: Our own changes to 2014
extends: "2014"
sources:  # give a rule of your own: cite: {source: policy, at: ...}
  policy: {title: Our own policy}
include:  # each decision in these files replaces the one of the same name
  - credit_before_cap.yaml
  - instrument_debt.yaml
