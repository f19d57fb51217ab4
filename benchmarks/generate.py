"""Seeded, made-up instruments and groups."""

import random
from datetime import date, timedelta
from typing import Any

AS_OF = date(2025, 12, 31)
Terms = dict[str, Any]


def scored_instruments(count: int) -> list[Terms]:
    """For the three tables. Periods are in 64ths of a year, which doubles hold exactly."""
    chance = random.Random(1)
    return [
        {
            "period": chance.randrange(64 * 50) / 64,
            "deferral": chance.choice(["none", "optional", "mandatory", "no_payments"]),
            "cumulative": chance.random() < 0.7,
            "ranking": chance.choice(["senior", "subordinated", "junior"]),
        }
        for _ in range(count)
    ]


def full_case(instruments: int, entities: int, *, stacked: bool = False) -> Terms:
    """For the shipped rules: separate insurers, or one chain in which each supports the next."""
    chance = random.Random(2)
    companies = [_company(number, stacked) for number in range(entities)]
    issues = [
        {
            "id": f"i{number}",
            "issuer": f"e{number % entities}",
            "amount": chance.randrange(50, 900),
            "ranking": chance.choice(["senior", "subordinated", "preferred", "surplus_note"]),
            "maturity": AS_OF + timedelta(chance.randrange(400, 20_000)),
            "first_call": chance.choice(["never", AS_OF + timedelta(365)]),
            "deferral": chance.choice(["none", "optional", "mandatory"]),
            "regulatory_capital": chance.random() < 0.8,
        }
        for number in range(instruments)
    ]
    return {"as_of": AS_OF, "entities": companies, "instruments": issues}


def _company(number: int, stacked: bool) -> Terms:
    company = {
        "id": f"e{number}",
        "type": "operating_company",
        "equity": 10**7,
        "pretax_operating_income": 900,
        "interest_expense": 150,
        "net_required_capital": 10**6,
    }
    if not (stacked and number):
        return {**company, "published_icr": "a+"}
    above = f"e{number - 1}"
    member = {"ownership": "100%", "standalone_fsr": "A-", "importance": "integral"}
    return {**company, **member, "parent": above, "supported_by": above}
