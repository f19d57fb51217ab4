import csv
import io
from dataclasses import replace
from datetime import date, timedelta
from fractions import Fraction
from xml.etree import ElementTree

import pytest

import notchwork
from notchwork.planning import runoff
from notchwork.render.csv.runoff import runoff_csv
from notchwork.render.svg.runoff import runoff_chart
from notchwork.render.text.runoff import render_runoff
from planning_support import PREFERRED, SUB, case_of, ferry
from support import methodology_of, overlay, refusal_of

DAY = timedelta(1)


def changes(study, reference):
    [found] = study.values()
    [series] = [it for it in found if f"{it.subject}.{it.fact}" == reference]
    return [
        (it.kind, str(it.day), it.after.value, *(cause.rule for cause in it.causes))
        for it in series.changes
    ]


def test_each_step_has_its_first_day_and_its_rule():
    study = runoff(case_of({**SUB, "maturity": "2056-07-01"}), "2025")
    assert study.until == date(2056, 7, 1)
    assert changes(study, "sub.equity_credit") == [
        ("step", "2026-07-01", Fraction(1, 2), "permanence_credit.nearly_long"),  # 30 years left
        ("step", "2041-07-02", Fraction(2, 5), "permanence_credit.short"),  # "at least 15" ends
        ("step", "2051-07-02", 0, "equity_credit.too_short"),
    ]
    assert changes(study, "sub.bcar_credit") == [
        ("slide", "2041-07-02", Fraction(1, 3), "bcar_credit.amortising"),
        ("step", "2051-07-02", 0, "bcar_credit.too_short"),
    ]
    assert changes(study, "co.adjusted_leverage")[-1] == ("step", "2056-07-01", 0, "outstanding")


@pytest.mark.parametrize(
    ("maturity", "first"),
    [("2044-02-29", "2034-03-01"), ("2042-02-28", "2032-03-01"), ("2042-03-01", "2032-03-02")],
)
def test_a_slide_across_leap_days_is_one_slide(maturity, first):
    case = case_of({**SUB, "issue_date": "2020-01-01", "maturity": maturity})
    found = changes(runoff(case, "2005"), "sub.equity_credit")
    assert found == [("slide", first, 0, "run_off_factor.falling")]


def test_a_perpetual_runs_to_its_call():
    study = runoff(case_of(PREFERRED), "2025")
    assert study.until == date(2060, 1, 1)
    days = [it[1] for it in changes(study, "pref.equity_credit")]
    assert days == ["2030-01-01", "2045-01-02", "2060-01-01"]  # 30 years left, under 15, and none


def test_a_future_issue_steps_up_and_a_conversion_becomes_equity():
    terms = {"issue_date": "2026-03-03", "maturity": "2029-03-03", "conversion": "mandatory"}
    study = runoff(case_of({**SUB, **terms}), "2005")
    assert [it[1:3] for it in changes(study, "sub.equity_credit")] == [
        ("2026-03-03", Fraction(3, 4)),
        ("2027-03-03", 1),
        ("2029-03-03", None),
    ]


def test_a_step_that_reverses_within_days_is_found():
    study = runoff(*ferry())
    due = date(2025, 7, 1)
    assert changes(study, "figs.freshness") == [
        ("step", str(due - 102 * DAY), Fraction(57, 100), "freshness.feast"),
        ("step", str(due - 99 * DAY), Fraction(1, 2), "freshness.feast"),
        ("step", str(due - 10 * DAY), 0, "freshness.fresh"),
    ]


def test_it_follows_an_overlays_formula(tmp_path):
    rules = """
        subject: instrument
        decisions:
          permanence_credit: {formula: "if(abs(credit_period - 12) < 0.01, 0%, 30%)"}
    """
    house = overlay(tmp_path, rules)
    study = runoff(case_of(SUB, methodologies=house), house, until="2035-01-01")
    assert changes(study, "sub.equity_credit") == [  # 0.01 years is between 3 and 4 days
        ("step", "2033-12-28", Fraction(3, 10), "permanence_credit"),
        ("step", "2034-01-04", Fraction(3, 5), "permanence_credit"),
    ]


@pytest.mark.parametrize("edition", ["2014", "2025"])
def test_it_agrees_with_evaluating_every_day(edition):
    long = {**SUB, "issue_date": "2010-01-01"}
    case = case_of(
        {**long, "id": "a", "maturity": "2033-02-28", "amount": 2500},
        {**long, "id": "b", "maturity": "2043-02-28"},
        {**long, "id": "c", "maturity": "2038-03-01", "amount": 40},
        {**long, "id": "d", "maturity": "2028-03-10", "ranking": "surplus_note"},
        as_of="2028-02-10",
    )
    rules = notchwork.load_methodology(edition)
    [found] = runoff(case, rules, until="2028-03-25").values()
    days = [case.as_of + count * DAY for count in range(45)]
    results = {
        day: notchwork.evaluate(replace(case, as_of=day), rules, facts=(), engine="compiled")
        for day in days
    }
    for series in found:
        reference = f"{series.subject}.{series.fact}"
        assert all(value == results[day][reference] for day, value in series.points)
        raw = {day: it.raw(it.cell(reference)) for day, it in results.items()}
        moved = {day for day in days[1:] if raw[day] != raw[day - DAY]}
        told = {day for day in days for it in series.changes if it.day <= day <= it.until}
        assert moved <= told <= moved | {date(2028, 2, 29)}
    assert sum(len(series.changes) for series in found) > 8


def test_an_unknown_is_never_a_number():
    study = runoff(case_of({**SUB, "deferral": None}), "2025")
    credit = next(it for it in study["2025"] if it.fact == "hybrid_credit")
    assert credit.points[0].value.needs == ("sub.deferral",)
    assert "sub.deferral" in render_runoff(study)
    assert "2025 where unknown" in runoff_chart(study)
    row = next(csv.DictReader(io.StringIO(runoff_csv(study))))
    assert (row["status"], row["value"]) == ("unknown", "")


PANTRY = """
subjects: {shelf: {plural: shelves}, jar: {plural: jars}}
---
subject: jar
facts:
  best_before: {type: date}
  sealed: {type: boolean}
  days_left: {type: number}
  worth: {type: number}
decisions:
  days_left: {formula: "days(as_of, best_before)"}
  worth:
    rules:
      - {id: new_sealed, when: {days_left: over 10, sealed: true}, then: 9}
      - {id: new_open, when: {days_left: over 10, sealed: false}, then: 8}
      - {id: old_sealed, when: {days_left: at most 10, sealed: true}, then: 2}
      - {id: old_open, when: {days_left: at most 10, sealed: false}, then: 1}
---
subject: shelf
facts:
  front: {type: link, to: jar}
  stocked: {type: boolean}
decisions:
  stocked: {formula: front.worth > 5}
figures:
  stocked: {over_time: true}
"""


def test_a_figure_that_an_unknowns_bounds_settle_steps_when_they_do():
    rules = methodology_of(PANTRY)
    jars = [{"id": "jam", "best_before": "2025-07-11"}]
    data = {"as_of": "2025-01-01", "shelves": [{"id": "top", "front": "jam"}], "jars": jars}
    study = runoff(notchwork.case_from_dict(data, rules), rules, until="2027-01-01")
    assert [it[:3] for it in changes(study, "top.stocked")] == [("step", "2025-07-01", False)]


def test_a_date_at_the_end_of_the_calendar():
    study = runoff(case_of({**SUB, "maturity": "9999-12-30"}), "2025")
    assert changes(study, "sub.equity_credit")[0][1] == "9969-12-30"


def test_users_text_stays_text():
    name = '=<script>"&\x1b'
    entities = [{"id": name, "type": "holding_company", "equity": 3000}]
    case = case_of({**SUB, "issuer": name}, entities=entities, name=name)
    study = runoff(case, "2025", until="2031-06-30")
    chart = ElementTree.fromstring(runoff_chart(study))
    assert chart.get("role") == "img"
    assert chart[0].text.startswith('=<script>"&\\x1b')
    tags = {element.tag.rpartition("}")[2] for element in chart.iter()}
    assert tags == {"svg", "title", "desc", "rect", "text", "path"}
    assert not any({"style", "id"} & element.attrib.keys() for element in chart.iter())
    assert next(csv.DictReader(io.StringIO(runoff_csv(study))))["subject"].startswith("'=")
    assert "\x1b" not in render_runoff(study)


def test_nothing_dated_gives_one_day():
    study = runoff(case_of({**PREFERRED, "first_call": "never"}))
    assert study.until == study.case.as_of
    assert "throughout" in render_runoff(study)
    assert "h6" in runoff_chart(study)


@pytest.mark.parametrize(("until", "message"), [("2020-01-01", "before"), ("soon", "cannot read")])
def test_a_bad_last_day_is_refused(until, message):
    assert message in str(refusal_of(runoff, case_of(SUB), "2025", until=until))
