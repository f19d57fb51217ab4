#! methodology.yaml:2:1: the file lacks "format". Add it. [missing-key]
name: house
