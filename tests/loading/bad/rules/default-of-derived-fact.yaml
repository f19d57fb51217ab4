#! rules.yaml:6:3: "fee" has "default", which makes it an input, so it cannot be derived. Give the derived fact a name of its own. [input-decided]
subject: loan
facts:
  fee: {type: money, default: 0}
decisions:
  fee: {formula: price}
