#! methodology.yaml:4:11: there is no file rule.yaml. Did you mean "rules.yaml"? [no-such-file]
format: 1
name: house
include: [rule.yaml]
