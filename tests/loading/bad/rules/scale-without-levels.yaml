#! rules.yaml:3:18: "levels" is empty. Fill it in or remove it. [wrong-shape]
scales:
  wear: {levels: []}
