# yaml-language-server: $schema=./schemas/methodology.schema.json
format: 1
name: credit
title: Our own changes to 2025
extends: "2025"
sources:  # give a rule of your own: cite: {source: policy, at: ...}
  policy: {title: Our own policy}
include:  # each decision in these files replaces the one of the same name
  - credit_before_cap.yaml
  - note_credit.yaml
  - uncapped_credit.yaml
  - eligible_hybrids.yaml
