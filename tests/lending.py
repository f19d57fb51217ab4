"""A tiny methodology from another field, with a case, for the tests of audits and explanations."""

from support import write

MANIFEST = """
    format: 1
    name: lending
    sources: {policy: {title: Lending policy, publisher: The bank, date: 2025-01-01}}
    include: [rules.yaml]
"""
RULES = """
    # How much of a loan counts as secured.
    subjects: {loan: {plural: loans}}
    subject: loan
    facts:
      amount: {type: money, title: Amount}
      collateral: {type: money, title: Collateral}
      years: {type: number, unit: years, title: Term, default: 1}
      officer: {type: text, title: Officer, optional: true}
      cover: {type: percent, title: Cover}
      haircut: {type: percent, title: Haircut}
      secured: {type: percent, title: Secured share, description: Before the bank's limit.}
    decisions:
      cover: {formula: collateral / amount}
      haircut:
        cite: {source: policy, at: Table 1}
        rules:
          - {id: short, when: {years: at most 5}, then: 0%, basis: stated}
          - {id: long, when: {years: over 5 and at most 30}, then: 10%, basis: assumed}
          - {id: endless, when: {years: over 30}, then: 50%, basis: stated}
      secured:
        hit: first
        basis: stated
        cite: {source: policy, at: Table 2}
        rules:
          - {id: full, when: {cover: at least 100%}, then: 100% - haircut}
          - {id: part, when: {cover: at least 25%}, then: cover - haircut, note: Pro rata.}
          - {id: none, then: 0%}
    exposures:
      secured: {title: Security, subject: loan, share: secured, amount: amount * secured}
"""
CASE = """
    name: Small book
    as_of: 2025-06-30
    loans:
      - {id: a, amount: 300, collateral: 100, officer: Zoë}
      - {id: b, amount: 200, collateral: 500, years: 10}
      - {id: c, amount: 50}
      - {id: d, amount: 100, collateral: 100, years: 10}
    overrides:
      - {subject: d, fact: haircut, value: 20%, reason: The valuation is stale.}
"""


def write_lending(case=CASE, rules=RULES):
    """Writes case.yaml and the folder `lending` into the working folder."""
    write("lending/methodology.yaml", MANIFEST)
    write("lending/rules.yaml", rules)
    write("case.yaml", case)
