#! rules.yaml:2:9: "format" is "2". This version of Notchwork reads format 1. [unknown-format]
format: 2
subject: loan
