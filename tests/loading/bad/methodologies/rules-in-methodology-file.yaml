#! methodology.yaml:5:1: unknown key "decisions". Use one of: format, name, title, effective, extends, set, sources, include, carry, replaces. [unknown-key]
format: 1
name: house
extends: base
decisions:
  fine: {formula: price}
