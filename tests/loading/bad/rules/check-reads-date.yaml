#! rules.yaml:5:14: a check reads inputs only, and "as_of" is none. Use a finding. [check-reads-derived]
subject: loan
checks:
  sound:
    require: due > as_of
    at: due
    message: Look again.
