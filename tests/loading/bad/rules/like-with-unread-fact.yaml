#! rules.yaml:9:12: deposit does not read "spare". Name a fact that it reads. [unknown-fact]
subject: loan
facts:
  spare: {type: money}
  second_deposit: {type: money}
decisions:
  second_deposit:
    like: deposit
    with: {spare: price}
