#! rules.yaml:6:35: "medium" is empty. Fill it in or remove it. [wrong-shape]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: []}, then: 5}
