subjects:
  reader: {plural: readers}
  loan: {plural: loans}
scales:
  standing: {levels: [trusted, ordinary, warned, barred]}
topics:
  fees:
    title: Fees
    sections:
      - {subject: reader, facts: [household_fees, standing]}

---
subject: loan
facts:
  borrower: {type: link, to: reader, reverse: loans}
  due: {type: date}
  medium: {type: choice, choices: [book, film], default: book}
  days_late: {type: number, unit: days}
  fee: {type: money}
decisions:
  days_late:
    formula: days(due, as_of)
  fee:
    basis: stated
    cite: {source: bylaws, at: Rule 4}
    rules:
      - {id: on_time, when: {days_late: at most 0}, then: 0}
      - {id: book, when: {days_late: over 0, medium: book}, then: 0.10 * days_late}
      - {id: film, when: {days_late: over 0, medium: film}, then: 0.50 * days_late}

---
subject: reader
facts:
  guardian: {type: link, to: reader, reverse: children, optional: true}
  household_fees: {type: money}
  standing: {type: scale, scale: standing}
decisions:
  household_fees:
    formula: sum(fee over loans) + sum(household_fees over children)
  standing:
    basis: stated
    cite: {source: bylaws, at: Rule 7}
    rules:
      - {id: clear, when: {household_fees: at most 0}, then: trusted}
      - {id: owing, when: {household_fees: over 0 and under 5}, then: ordinary}
      - {id: warned, when: {household_fees: at least 5}, then: warned}
