#! rules.yaml:4:3: "hit: sum" cannot give a choice. Change the policy or the type. [wrong-type]
subject: loan
decisions:
  shelf:
    hit: sum
    rules:
      - {id: all, then: front}
