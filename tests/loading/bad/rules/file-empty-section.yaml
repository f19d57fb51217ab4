#! rules.yaml:3:11: "decisions" is empty. Make it a mapping of keys to values. [wrong-shape]
subject: loan
decisions:
