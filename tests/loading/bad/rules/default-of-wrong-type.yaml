#! rules.yaml:4:34: cannot read "many". Write a number, such as 12.5. [bad-value]
subject: loan
facts:
  pages: {type: number, default: many}
