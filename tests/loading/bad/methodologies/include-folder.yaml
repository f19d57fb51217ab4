#! methodology.yaml:4:11: cannot read base: is a directory. Name a file that you can open. [unreadable-file]
format: 1
name: house
include: [base]
