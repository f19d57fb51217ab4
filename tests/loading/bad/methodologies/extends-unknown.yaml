#! methodology.yaml:4:10: unknown methodology "2O25". Did you mean "2025"? Or name a folder that holds a methodology.yaml. [unknown-methodology]
format: 1
name: house
extends: 2O25
