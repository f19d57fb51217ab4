"""The shipped parameters: what each declares, what its range allows, and what setting it moves."""

import random
import re
from fractions import Fraction
from itertools import pairwise, product

import pytest

import notchwork
from notchwork import analysis
from notchwork.loading.settings import refuse_openings, with_values
from support import ROOT, overlay

EDITIONS = {name: notchwork.load_methodology(name) for name in ("2005", "2014", "2025")}


def ours(rules):
    return {name: it for name, it in rules.parameters.items() if it.plausible}


def values_to_try(parameter, decision):
    """A table's shape changes only where a bound meets another constant: each, and between."""
    if not parameter.is_span:
        return parameter.plausible
    low, high = parameter.plausible
    tests = [it for rule in decision.rules for it in rule.conditions]
    columns = {it.reference for it in tests if parameter.name in it.parameters}
    others = {value for it in tests if it.reference in columns for value in it.constants()}
    points = sorted({low, high, *(it for it in others if low <= it <= high)})
    return [*points, *((a + b) / 2 for a, b in pairwise(points))]


def extremes(rules):
    """Our figures all at one end, all at the other, and at mixed ends."""
    figures, draw = ours(rules), random.Random(1)
    for end in (0, -1):
        yield {name: it.plausible[end] for name, it in figures.items()}
    for _ in range(10):
        yield {name: draw.choice(it.plausible) for name, it in figures.items()}


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_is_cited_and_read_and_only_ours_have_a_range(edition):
    rules = EDITIONS[edition]
    for name, it in rules.parameters.items():
        assert it.citation, name
        assert rules.parameter_readers[name], name
        assert bool(it.plausible) == (it.written_basis != "stated"), name
        assert it.note or not it.plausible, name


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_finding_spells_out_a_figure_that_could_be_set(edition):
    figure = re.compile(r"\d|\b(half|quarter|two|three|four|five|ten)\b", re.IGNORECASE)
    tables = [it for it in EDITIONS[edition].decisions.values() if it.hit == "collect"]
    texts = [rule.outcome_text for table in tables for rule in table.rules]
    assert len(texts) > 20
    assert [text for text in texts if figure.search(text)] == []


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_plausible_values_open_a_gap_or_an_overlap_or_cross_two_bounds(edition):
    rules, tried = EDITIONS[edition], set()
    for decision in rules.decisions.values():
        names = sorted(decision.bounds & ours(rules).keys())
        for values in product(*(values_to_try(rules.parameters[it], decision) for it in names)):
            refuse_openings(rules, with_values(rules, dict(zip(names, values, strict=True))), {})
        tried.update(names)
    assert tried
    for end in (0, -1):
        changed = with_values(rules, {name: it.plausible[end] for name, it in ours(rules).items()})
        found = {it.code for it in analysis.check(changed).findings}
        assert found & {"gap", "overlap"} == set()


@pytest.mark.parametrize(
    ("edition", "file", "facts"),
    [
        ("2025", "worked-examples", ["equity_credit", "available_capital"]),
        ("2005", "case-study", ["equity_credit", "adjusted_leverage"]),
        ("2005", "group-examples", ["fsr"]),
    ],
)
def test_no_plausible_values_move_a_worked_example(edition, file, facts):
    rules = EDITIONS[edition]
    case = notchwork.read_case(ROOT / f"rules/{edition}/tests/{file}.yaml", rules)

    def known(methodology):
        result = notchwork.evaluate(case, methodology, facts=facts)
        return {(it.subject, it.fact): it.value for it in result if it.status == "known"}

    expected = known(rules)
    assert len(expected) > 2
    for values in extremes(rules):
        assert known(with_values(rules, values)) == expected, values


def note_under(methodology, fact, issuer=(), parameters=None, **terms):
    note = {"ranking": "subordinated", "deferral": "optional", "regulatory_capital": True}
    note |= {"id": "note", "issuer": "top", "maturity": "2065-01-01", **terms}
    top = {"id": "top", "type": "holding_company", **dict(issuer)}
    rules = notchwork.load_methodology(methodology, parameters=parameters)
    data = {"as_of": "2025-01-01", "entities": [top], "instruments": [note]}
    return notchwork.evaluate(notchwork.case_from_dict(data, rules), rules)[f"note.{fact}"]


@pytest.mark.parametrize("medium_years", [10, 15, 20])
@pytest.mark.parametrize(("year", "credit"), [(2045, "20%"), (2050, "20%"), (2065, "30%")])
def test_what_the_examples_settle_stays_stated(medium_years, year, credit):
    parameters = {"medium_years": medium_years}
    value = note_under("2025", "permanence_credit", (), parameters, maturity=f"{year}-01-01")
    assert (value.text, value.basis) == (credit, "stated")


def test_example_xyz_rests_on_no_bound_of_ours():
    bounds = {"shortest_years": 10, "large_step_up": 0, "conversion_years": 3}
    value, moved = (note_under("2025", "equity_credit", (), it) for it in (None, bounds))
    assert (moved.text, moved.basis) == ("60%", value.basis)
    assert value.basis != "assumed"


SHARES = {"ranking": "preferred", "maturity": "perpetual", "cumulative": False}
CONVERTS = {"conversion": "mandatory", "maturity": "2030-01-01"}


@pytest.mark.parametrize(
    ("edition", "name", "value", "terms", "fact", "expected"),
    [
        # Beyond the plausible range too, a bound takes effect.
        ("2025", "medium_years", 25, {"maturity": "2047-01-01"}, "permanence_credit", "10%"),
        ("2025", "shortest_years", 25, {"maturity": "2047-01-01"}, "equity_credit", "0%"),
        ("2025", "long_years", 45, {}, "permanence_credit", "20%"),
        ("2025", "non_cumulative_credit", "20%", {"cumulative": False}, "servicing_credit", "25%"),
        (
            "2025",
            "optional_deferral_credit",
            "8%",
            {"cumulative": False},
            "servicing_credit",
            "18%",
        ),
        ("2025", "bcar_full_years", 20, {"maturity": "2041-01-01"}, "bcar_credit", "80%"),
        ("2025", "note_run_off_years", 80, {"ranking": "surplus_note"}, "bcar_credit", "45%"),
        ("2014", "most_credit", "60%", SHARES, "equity_credit", "60%"),
        ("2014", "most_credit", "60%", CONVERTS, "equity_credit", "60%"),
        ("2005", "most_credit", "60%", SHARES, "equity_credit", "60%"),
        ("2005", "run_off_start_years", 13, {"maturity": "2033-01-01"}, "run_off_factor", "50%"),
    ],
)
def test_a_figure_that_is_set_moves_what_it_governs(edition, name, value, terms, fact, expected):
    found = note_under(edition, fact, (), {name: value}, **terms)
    assert (found.text, found.basis) == (expected, "assumed")


@pytest.mark.parametrize(
    ("limit", "typical", "best"), [(0, "B", "B"), (1, "B+", "B+"), (3, "B+", "A-")]
)
def test_the_limit_on_lift_moves_every_range_of_lift(limit, typical, best):
    member = {"type": "operating_company", "supported_by": "lead", "ownership": "100%"}
    member |= {"id": "member", "standalone_fsr": "B", "importance": "important"}
    lead = {"id": "lead", "type": "operating_company", "published_fsr": "A++"}
    rules = notchwork.load_methodology("2005", parameters={"lift_limit": limit})
    case = notchwork.case_from_dict({"as_of": "2025-01-01", "entities": [lead, member]}, rules)
    result = notchwork.evaluate(case, rules)
    assert (result["member.fsr"].text, result["member.fsr_best"].text) == (typical, best)


# As the first release had them, less the rows that do not read the period.
RELEASED_COPIES = """
    subject: instrument
    decisions:
      permanence_credit:
        rules:
          - {id: long, when: {credit_period: over 30}, then: 30%}
          - {id: medium, when: {credit_period: at least 15 and at most 30}, then: 20%}
          - {id: short, when: {credit_period: under 15}, then: 10%}
      bcar_credit:
        hit: first
        rules:
          - {id: too_short, when: {credit_period: under 5}, then: 0%}
          - {id: long, when: {credit_period: at least 15}, then: 100%}
          - {id: refinanced, when: {issuer.refinancing_record: true}, then: 100%}
          - {id: amortising, then: credit_period / 15}
"""


@pytest.mark.parametrize(
    ("issuer", "terms", "expected"),
    [
        ({"refinancing_record": True}, {"step_up_bps": 150}, [Fraction(3, 10), 1]),
        ({}, {"expected_to_stay": True}, [Fraction(1, 10), 0]),
    ],
)
def test_released_copies_read_the_credit_period_that_they_read(tmp_path, issuer, terms, expected):
    house = overlay(tmp_path / "house", RELEASED_COPIES)
    found = [
        note_under(house, fact, issuer, first_call="2028-01-01", **terms).value
        for fact in ("permanence_credit", "bcar_credit")
    ]
    assert found == expected


def test_a_credit_period_of_your_own_moves_both_credits(tmp_path):
    house = overlay(
        tmp_path / "house", "subject: instrument\ndecisions: {credit_period: {formula: 6}}"
    )
    found = [note_under(house, fact).text for fact in ("permanence_credit", "bcar_credit")]
    assert found == ["10%", "40%"]
