#! methodology.yaml:4:10: "extends" is a list. Make it text or a number. [wrong-shape]
format: 1
name: house
extends: [base, "2025"]
