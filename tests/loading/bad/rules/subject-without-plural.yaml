#! rules.yaml:3:11: "branch" lacks "plural". Add it. [missing-key]
subjects:
  branch: {title: Branch}
