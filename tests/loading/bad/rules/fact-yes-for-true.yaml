#! rules.yaml:4:35: "optional" is "yes". Make it true or false. [wrong-shape]
subject: loan
facts:
  pages: {type: number, optional: yes}
