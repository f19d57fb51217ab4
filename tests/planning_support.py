"""Cases for the planning tests, and a methodology from another field."""

import notchwork
from support import methodology_of

SUB = {
    "id": "sub",
    "issuer": "co",
    "amount": 500,
    "ranking": "subordinated",
    "maturity": "2045-12-31",
    "deferral": "optional",
    "max_deferral_years": 5,
    "regulatory_capital": True,
}
PREFERRED = {
    **SUB,
    "id": "pref",
    "amount": 300,
    "ranking": "preferred",
    "maturity": "perpetual",
    "first_call": "2060-01-01",
}

FERRY = """
subjects: {ferry: {plural: ferries}, crate: {plural: crates}}
transactions:
  crate: {size: weight, reaches: [aboard]}
levers:
  crate: {raises: freshness, fixed: [weight]}
---
subject: crate
facts:
  aboard: {type: link, to: ferry, reverse: crates}
  weight: {type: number}
  best_before: {type: date}
  chilled: {type: boolean, default: false}
  layers: {type: number, default: 1}
  days_left: {type: number}
  freshness: {type: percent}
decisions:
  days_left: {formula: "days(as_of, best_before)"}
  freshness:
    hit: sum
    rules:
      - {id: fresh, when: {days_left: over 10}, then: 50%}
      - {id: feast, when: {days_left: at least 100 and at most 102}, then: 7%}
      - {id: cold, when: {chilled: true}, then: 20%}
      - {id: wrapped, when: {layers: over 3}, then: 5%}
figures:
  freshness: {chart: true}
---
subject: ferry
facts:
  load: {type: number}
decisions:
  load: {formula: sum(weight over crates)}
figures:
  load: {}
limits:
  afloat: {title: Afloat, holds: load < 100 / 3}
  steady: {title: Steady, holds: load <= 21 or load >= 21.001}
  square: {title: Square, holds: load * load <= 200}
"""


def case_of(*instruments, methodologies=None, company=(), as_of="2025-12-31", **more):
    entity = {"id": "co", "type": "holding_company", "equity": 3000, **dict(company)}
    data = {"as_of": as_of, "entities": [entity], "instruments": list(instruments), **more}
    return notchwork.case_from_dict(data, methodologies)


def ferry():
    rules = methodology_of(FERRY)
    crate = {"id": "figs", "aboard": "ark", "weight": 10, "best_before": "2025-07-01"}
    data = {"as_of": "2025-01-01", "ferries": [{"id": "ark"}], "crates": [crate]}
    return notchwork.case_from_dict(data, rules), rules
