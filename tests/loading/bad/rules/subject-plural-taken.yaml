#! rules.yaml:3:3: a case file already uses the key "loans". Choose another plural. [declared-twice]
subjects:
  branch: {plural: loans}
