#! methodology.yaml:2:1: the file lacks "name". Add it. [missing-key]
format: 1
