#! rules.yaml:4:1: this is not valid YAML: found character that cannot start any token. Indent with spaces, not tabs. [yaml-syntax]
subject: loan
decisions:
	fine: {formula: price}
