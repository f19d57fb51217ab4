#! rules.yaml:2:1: the file is a list. Make it a mapping of keys to values, such as {format: ...}. [wrong-shape]
- subject: loan
