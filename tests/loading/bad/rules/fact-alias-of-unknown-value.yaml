#! rules.yaml:4:64: unknown value "sotf". Did you mean "soft"? [unknown-value]
subject: loan
facts:
  cover: {type: choice, choices: [hard, soft], value_aliases: {sotf: [Paperback]}}
