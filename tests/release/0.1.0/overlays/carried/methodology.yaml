# yaml-language-server: $schema=./schemas/methodology.schema.json
format: 1
name: carried
title: Our own changes to 2025
extends: "2025"
sources:  # give a rule of your own: cite: {source: policy, at: ...}
  policy: {title: Our own policy}
carry:  # likewise, but marked as carried. Move a file to include once it is yours
  - ranking_notches.yaml
