"""Compares the rules with published ratings and leverage: `python -m benchmarks.backtest`."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

import notchwork
from notchwork.planning import sensitivity

DATA = Path(__file__).parent / "data"
EDITION, EARLIER_EDITION = "2025", "2014"

# A column of the data, as the subject and the fact that it stands for in a case.
COLUMNS = {
    "holdco_icr": ("holdco", "icr"),
    "opco_icr": ("opco", "icr"),
    "opco_fsr": ("opco", "fsr"),
    "issue_rating": ("issue", "rating"),
}
SECURITY_TERMS = {
    "senior": {"ranking": "senior"},
    "senior_convertible": {"ranking": "senior", "conversion": "optional"},
    "subordinated": {"ranking": "subordinated"},
    "junior_subordinated": {"ranking": "junior_subordinated"},
    "trust_preferred": {"ranking": "trust_preferred"},
    "preferred": {"ranking": "preferred"},
    "preferred_securities": {"ranking": "preferred"},
    "surplus_note": {"ranking": "surplus_note"},
}
COMPANIES = {"holdco": "holding company", "opco": "insurer"}
NOTCHED = ("Holding company ICR", "Holding company issue", "Insurer's debt", "Surplus note")
FSR = "FSR from ICR"


class Rating(NamedTuple):
    """A published rating and the one we start from. It has no date, so that repeats are equal."""

    group: str
    column: str
    published: str
    start_column: str = ""
    start: str = ""
    issuer: str = ""
    security: str = ""

    @property
    def kind(self) -> str:
        if self.column != "issue_rating":
            return FSR if self.column == "opco_fsr" else "Holding company ICR"
        if self.security == "surplus_note":
            return "Surplus note"
        return "Holding company issue" if self.issuer == "holdco" else "Insurer's debt"

    @property
    def obstacle(self) -> str:
        """Why it cannot be tested, if it cannot."""
        if self.security and self.security not in SECURITY_TERMS:
            return "The rules have no such kind of security"
        return "" if self.start else "The row gives no rating to start from"


class Outcome(NamedTuple):
    rating: Rating
    typical: str
    best: str
    worst: str
    error: int  # steps by which the published rating is above the typical one
    in_range: bool


def ratings_in(row: Mapping[str, str]) -> Iterator[Rating]:
    """Each starts from the nearest rating in its own row. No other row fills a blank."""

    def rating(column: str, starts: Sequence[str], *security: str) -> Rating:
        start = next((name for name in starts if row[name]), "")
        return Rating(row["group"], column, row[column], start, row.get(start, ""), *security)

    insurer = ["opco_icr", "opco_fsr"]
    if row["opco_fsr"]:
        yield rating("opco_fsr", ["opco_icr"])
    if row["holdco_icr"]:
        yield rating("holdco_icr", insurer)
    if row["issue_rating"]:
        starts = ["holdco_icr", *insurer] if row["issuer_level"] == "holdco" else insurer
        yield rating("issue_rating", starts, row["issuer_level"], row["security_type"])


def distinct_ratings(rows: Iterable[Mapping[str, str]]) -> dict[Rating, Mapping[str, str]]:
    """Each rating with the first row that gives it. A bare repeat of a testable one is dropped."""
    found: dict[Rating, Mapping[str, str]] = {}
    for row in rows:
        for rating in ratings_in(row):
            found.setdefault(rating, row)
    started = {it._replace(start_column="", start="") for it in found if it.start}
    return {rating: row for rating, row in found.items() if rating not in started}


def case_for(rating: Rating) -> dict[str, Any]:
    """A holding company above one insurer. The only rating in it is the one to start from."""
    entities = {
        "holdco": {"id": "holdco", "type": "holding_company"},
        "opco": {"id": "opco", "type": "operating_company", "parent": "holdco"},
    }
    subject, fact = COLUMNS[rating.start_column]
    entities[subject][f"published_{fact}"] = rating.start
    case = {"as_of": "2025-12-31", "entities": list(entities.values())}  # no date plays a part
    if rating.security:
        terms = SECURITY_TERMS[rating.security]
        case["instruments"] = [{"id": "issue", "issuer": rating.issuer, **terms}]
    return case


def predict(rating: Rating, methodology: notchwork.Methodology) -> Outcome:
    subject, fact = COLUMNS[rating.column]
    names = [fact] * 3 if fact == "fsr" else [fact, f"{fact}_best", f"{fact}_worst"]
    case = notchwork.case_from_dict(case_for(rating), methodology)
    result = notchwork.evaluate(case, methodology, facts=names, engine="compiled")
    typical, best, worst = (result[f"{subject}.{name}"].value for name in names)
    rank = methodology.facts[f"entity.{'fsr' if fact == 'fsr' else 'icr'}"].type.choices.index
    in_range = rank(best) <= rank(rating.published) <= rank(worst)
    return Outcome(rating, typical, best, worst, rank(typical) - rank(rating.published), in_range)


def is_unnotched(rating: Rating) -> bool:
    return rating.start_column == "holdco_icr" and rating.security.startswith("senior")


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def score(label: str, outcomes: Sequence[Outcome]) -> list[object]:
    exact = sum(it.error == 0 for it in outcomes)
    in_range = sum(it.in_range for it in outcomes)
    return [label, len(outcomes), exact, in_range, len(outcomes) - in_range]


def departure(outcome: Outcome, row: Mapping[str, str]) -> list[object]:
    rating = outcome.rating
    subject, fact = COLUMNS[rating.start_column]
    security = f"{COMPANIES.get(rating.issuer)} {rating.security.replace('_', ' ')}"
    spread = "" if outcome.best == outcome.worst else f" ({outcome.best} to {outcome.worst})"
    return [
        f"[{rating.group}, {row['date'] or 'undated'}]({row['source_url']})",
        security.capitalize() if rating.security else rating.kind,
        f"{COMPANIES[subject]} {fact.upper()} {rating.start}",
        outcome.typical + spread,
        rating.published,
        f"{outcome.error:+}",
    ]


def report(rows: Sequence[Mapping[str, str]]) -> dict[str, str]:
    """The tables of the back-test in docs/reference/criteria.md, by title."""
    ratings = distinct_ratings(rows)
    edition, earlier = map(notchwork.load_methodology, (EDITION, EARLIER_EDITION))
    testable = [rating for rating in ratings if not rating.obstacle]
    outcomes = [predict(rating, edition) for rating in testable]
    notched = [it for it in outcomes if it.rating.kind != FSR]
    notched_earlier = [predict(it.rating, earlier) for it in notched]
    scores = [score(kind, [it for it in notched if it.rating.kind == kind]) for kind in NOTCHED]
    scores += [
        score(f"All notched ratings, {EDITION} edition", notched),
        score(f"All notched ratings, {EARLIER_EDITION} edition", notched_earlier),
        score(FSR, [it for it in outcomes if it.rating.kind == FSR]),
    ]
    counts = [
        ("Rows", len(rows)),
        ("Groups", len({row["group"] for row in rows})),
        ("Distinct ratings", len(ratings)),
        ("Tested", len(testable)),
        ("Of those, senior debt from its holding company's ICR", sum(map(is_unnotched, testable))),
        *Counter(f"Not tested: {it.obstacle.lower()}" for it in ratings if it.obstacle).items(),
    ]

    def departures(*, in_range: bool) -> str:
        header = ["Release", "Rating of", "Starting from", "Rules give", "Published", "Notches"]
        found = [it for it in outcomes if it.error and it.in_range == in_range]
        return table(header, [departure(it, ratings[it.rating]) for it in found])

    return {
        "Results": table(["Rating", "Tested", "Exact", "Inside the range", "Missed"], scores),
        "Misses": departures(in_range=False),
        "Inside the range, but not exact": departures(in_range=True),
        "The data": table(["What", "Count"], counts),
    }


def leverage_case(row: Mapping[str, str]) -> Path:
    return DATA / "published-leverage" / f"{row['case']}.yaml"


def leverage_report(rows: Sequence[Mapping[str, str]]) -> dict[str, str]:
    """The table of adjusted leverage in docs/reference/criteria.md, by title."""
    edition = notchwork.load_methodology(EDITION)

    def line(row: Mapping[str, str]) -> list[object]:
        case = notchwork.read_case(leverage_case(row), edition)
        figures = sensitivity(case, edition, facts=["adjusted_leverage"])[EDITION]
        figure = figures[f"{row['company']}.adjusted_leverage"]
        ours, low, high = (it.value * 100 for it in (figure.value, figure.low, figure.high))
        published = Fraction(row["published_percent"])
        return [
            f"[{case.name}]({row['source_url']})",
            f"{row['published_percent']}%",
            f"{float(ours):.2f}%",
            f"{float(ours - published):+.2f}",
            f"{float(low):.2f}% to {float(high):.2f}%",
            "yes" if low <= published <= high else "no",
            row["supposed"],
        ]

    header = ["Release", "Published", "Rules give", "Points", "Range", "Inside", "What we suppose"]
    return {"Published leverage": table(header, map(line, rows))}


def read_rows(name: str = "published-ratings") -> list[dict[str, str]]:
    with (DATA / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


if __name__ == "__main__":
    tables = report(read_rows()) | leverage_report(read_rows("published-leverage"))
    print("\n\n".join(f"## {title}\n\n{text}" for title, text in tables.items()))
