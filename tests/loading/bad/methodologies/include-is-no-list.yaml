#! methodology.yaml:4:10: "include" is "rules.yaml". Make it a list. [wrong-shape]
format: 1
name: house
include: rules.yaml
