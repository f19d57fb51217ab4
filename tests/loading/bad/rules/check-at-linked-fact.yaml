#! rules.yaml:6:9: "reader.standing" crosses a link. Name a fact of its own. [unknown-fact]
subject: loan
checks:
  sound:
    require: price > 0
    at: reader.standing
    message: Look again.
