#! methodology.yaml:4:10: this methodology extends itself, directly or through others. Break the loop. [extends-loop]
format: 1
name: house
extends: .
