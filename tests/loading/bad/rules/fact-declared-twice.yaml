#! rules.yaml:8:3: "pages" is already under facts at rules.yaml:4. Rename or remove one, or replace it from a methodology that extends this one. [declared-twice]
subject: loan
facts:
  pages: {type: number}
---
subject: loan
facts:
  pages: {type: number}
