# The decisions that every engine in the benchmark makes. They follow the 2025 scores.
subjects:
  instrument: {plural: instruments}
subject: instrument
facts:
  period: {type: number}
  deferral: {type: choice, choices: [none, optional, mandatory, no_payments]}
  cumulative: {type: boolean}
  ranking: {type: choice, choices: [senior, subordinated, junior]}
  permanence: {type: percent}
  servicing: {type: percent}
  subordination: {type: percent}
  credit: {type: percent}
decisions:
  permanence:
    rules:
      - {id: long, when: {period: over 30}, then: 30%}
      - {id: medium, when: {period: at least 15 and at most 30}, then: 20%}
      - {id: short, when: {period: under 15}, then: 10%}
  servicing:
    rules:
      - {id: no_payments, when: {deferral: no_payments}, then: 30%}
      - {id: mandatory_cancelled, when: {deferral: mandatory, cumulative: false}, then: 20%}
      - {id: optional_cancelled, when: {deferral: optional, cumulative: false}, then: 15%}
      - {id: mandatory, when: {deferral: mandatory, cumulative: true}, then: 10%}
      - {id: optional, when: {deferral: optional, cumulative: true}, then: 5%}
      - {id: none, when: {deferral: none}, then: 0%}
  subordination:
    rules:
      - {id: junior, when: {ranking: junior}, then: 30%}
      - {id: subordinated, when: {ranking: subordinated}, then: 25%}
      - {id: senior, when: {ranking: senior}, then: 0%}
  credit:
    formula: permanence + servicing + subordination
