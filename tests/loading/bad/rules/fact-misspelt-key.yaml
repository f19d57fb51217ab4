#! rules.yaml:4:25: unknown key "defualt". Did you mean "default"? [unknown-key]
subject: loan
facts:
  pages: {type: number, defualt: 0}
