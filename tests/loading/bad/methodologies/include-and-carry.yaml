#! methodology.yaml:5:9: rules.yaml is named twice. Keep one of them. [repeated-file]
format: 1
name: house
include: [rules.yaml]
carry: [rules.yaml]
