#! rules.yaml:5:14: a check reads inputs only, and "deposit" is none. Use a finding. [check-reads-derived]
subject: loan
checks:
  sound:
    require: deposit > 0
    at: price
    message: Look again.
