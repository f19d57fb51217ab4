#! methodology.yaml:5:11: "policy" lacks "title". Add it. [missing-key]
format: 1
name: house
sources:
  policy: {publisher: Treasury}
