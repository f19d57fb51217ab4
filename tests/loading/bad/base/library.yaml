# Sound rules, which each bad rule file extends.
subjects:
  reader: {plural: readers}
  loan: {plural: loans}
scales:
  standing: {levels: [good, fair, poor]}

subject: reader
facts:
  standing: {type: scale, scale: standing}
  guardian: {type: link, to: reader, reverse: wards, optional: true}
  owed: {type: money, result: true}
---
subject: loan
facts:
  reader: {type: link, to: reader, reverse: loans}
  medium: {type: choice, choices: [book, film]}
  days_late: {type: number}
  price: {type: money}
  due: {type: date, endless: never}
  lost: {type: boolean}
  fine: {type: money, result: true}
  discount: {type: percent, result: true}
  overdue: {type: boolean, result: true}
  grace: {type: range, result: true}
  shelf: {type: choice, choices: [front, back], result: true}
  deposit: {type: money}
decisions:
  deposit: {formula: price}
