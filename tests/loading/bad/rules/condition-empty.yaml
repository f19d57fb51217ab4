#! rules.yaml:6:35: "medium" is empty. Make it text, a number, a boolean or a list. [wrong-shape]
subject: loan
decisions:
  fine:
    rules:
      - {id: late, when: {medium: }, then: 5}
