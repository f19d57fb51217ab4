#! rules.yaml:3:18: "levels" lists an item twice. Keep one of them. [wrong-shape]
scales:
  wear: {levels: [new, worn, new]}
