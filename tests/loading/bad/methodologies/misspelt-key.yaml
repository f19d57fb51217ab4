#! methodology.yaml:4:1: unknown key "includes". Did you mean "include"? [unknown-key]
format: 1
name: house
includes: [rules.yaml]
