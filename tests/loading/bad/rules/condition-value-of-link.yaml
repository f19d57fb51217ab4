#! rules.yaml:6:35: reader is a link to reader, which a rule can test only for "given" or "absent". Derive a simpler fact from it and test that. [bad-condition]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {reader: ann}, then: 5}
