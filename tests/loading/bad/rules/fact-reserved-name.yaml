#! rules.yaml:4:3: "where" is a word of the language. Choose another name. [reserved-name]
subject: loan
facts:
  where: {type: text}
