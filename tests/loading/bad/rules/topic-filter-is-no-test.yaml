#! rules.yaml:6:35: this gives money where true or false is needed. Change the formula or the fact's type. [wrong-type]
topics:
  fines:
    title: Fines
    sections:
      - {subject: loan, shown_if: price, facts: [fine]}
