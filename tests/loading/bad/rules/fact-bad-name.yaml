#! rules.yaml:4:3: "days late" is not allowed in "facts". A name starts with a letter and holds only letters, digits and underscores. [wrong-shape]
subject: loan
facts:
  days late: {type: number}
