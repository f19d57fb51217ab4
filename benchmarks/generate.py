"""Seeded, made-up lists and groups."""

import csv
import json
import random
from datetime import date, timedelta
from pathlib import Path
from typing import Any

AS_OF = date(2025, 12, 31)
Terms = dict[str, Any]


def _bond(number: int, chance: random.Random, share_perpetual: float) -> Terms:
    days = chance.randrange(400, 50 * 365)
    call = AS_OF + timedelta(chance.randrange(30, days))
    return {
        "id": f"b{number}",
        "amount": chance.randrange(1_000, 900_000) / 1000,
        "ranking": chance.choice(["senior", "subordinated", "junior_subordinated", "preferred"]),
        "maturity": "perpetual" if chance.random() < share_perpetual else AS_OF + timedelta(days),
        "first_call": chance.choice(["never", call]),
        "deferral": chance.choice(["none", "optional", "mandatory"]),
        "cumulative": chance.choice(["true", "true", "false"]),
        "regulatory_capital": chance.choice(["true", "true", "true", "false"]),
    }


def write_bonds(path: Path, count: int) -> Path:
    chance = random.Random(1)
    bonds = [_bond(number, chance, 0.15) for number in range(count)]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(bonds[0]))
        writer.writeheader()
        writer.writerows(bonds)
    return path


def write_case(path: Path, instruments: int, entities: int, *, stacked: bool = False) -> Path:
    """Separate insurers, or one chain in which each supports the next. Every bond is dated."""
    chance = random.Random(2)
    equity = 1500 * (instruments if stacked else instruments // entities)
    case = {
        "as_of": AS_OF,
        "entities": [_company(number, equity, stacked) for number in range(entities)],
        "instruments": [
            {**_bond(number, chance, 0), "issuer": f"e{number % entities}"}
            for number in range(instruments)
        ],
    }
    path.write_text(json.dumps(case, indent=1, default=str), encoding="utf-8")
    return path


def _company(number: int, equity: int, stacked: bool) -> Terms:
    company = {
        "id": f"e{number}",
        "type": "operating_company",
        "equity": equity,
        "pretax_operating_income": equity // 8,
        "interest_expense": equity // 60,
        "net_required_capital": equity // 2,
    }
    if not (stacked and number):
        return {**company, "published_icr": "a+"}
    above = f"e{number - 1}"
    member = {"ownership": "100%", "standalone_fsr": "A-", "importance": "integral"}
    return {**company, **member, "parent": above, "supported_by": above}
