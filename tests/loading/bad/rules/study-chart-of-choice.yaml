#! rules.yaml:4:3: "shelf" is a choice. Name a fact of type money or number or percent. [wrong-type]
subject: loan
figures:
  shelf: {chart: true}
