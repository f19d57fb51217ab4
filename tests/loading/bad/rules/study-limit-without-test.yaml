#! rules.yaml:4:3: a limit needs "holds" (a formula) or "keeps" (a fact on a scale). Add one. [missing-key]
subject: loan
limits:
  cap: {title: Cap}
