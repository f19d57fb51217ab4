#! methodology.yaml:6:1: unknown key "decisions". Use one of: format, name, title, effective, extends, sources, include, carry. [unknown-key]
#! methodology.yaml:6:1: decisions need a subject. Add "subject:" at the top of the file. [missing-key]
format: 1
name: house
extends: base
decisions:
  fine: {formula: price}
