#! rules.yaml:4:10: "pages" is "number". Make it a mapping of keys to values, such as {type: ...}. [wrong-shape]
subject: loan
facts:
  pages: number
