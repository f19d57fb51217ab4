#! rules.yaml:5:12: "rules" is empty. Fill it in or remove it. [wrong-shape]
subject: loan
decisions:
  fine:
    rules: []
