"""What both rival scripts do alike: read the list, count years, and write the answers."""

import csv
import sys
from collections.abc import Iterable
from datetime import date

AS_OF = date(2025, 12, 31)
WITHOUT_END = 10_000.0


def read_bonds() -> list[dict[str, str]]:
    with open(sys.argv[1], newline="", encoding="utf-8") as file:  # noqa: PTH123
        return list(csv.DictReader(file))


def years_until(text: str) -> float:
    """From the last day of a year, so that each anniversary is a last day too."""
    if not text[:1].isdigit():
        return WITHOUT_END
    day = date.fromisoformat(text)
    start, end = date(day.year - 1, 12, 31), date(day.year, 12, 31)
    return start.year - AS_OF.year + (day - start).days / (end - start).days


def write_answers(rows: Iterable[tuple[str, float, str]]) -> None:
    with open(sys.argv[2], "w", newline="", encoding="utf-8") as file:  # noqa: PTH123
        writer = csv.writer(file)
        writer.writerow(("subject", "credit", "rule"))
        writer.writerows(rows)
