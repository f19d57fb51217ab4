#! rules.yaml:4:25: a number takes no "choices". Remove it, or change the type. [misplaced-key]
subject: loan
facts:
  pages: {type: number, choices: [few, many]}
