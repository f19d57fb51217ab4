#! rules.yaml:6:14: "very late" is not allowed in "id". An id holds letters, digits, underscores, plus and minus signs. [wrong-shape]
subject: loan
decisions:
  fine:
    rules:
      - {id: very late, then: 5}
