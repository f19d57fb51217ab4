"""Ranges on small rules of our own, against a calculation of our own and against brute force."""

import random
from fractions import Fraction
from itertools import product

import pytest

import notchwork
from notchwork.loading.settings import with_settings
from notchwork.planning import sensitivity
from support import item_rules, overlay, refusal_of

TIERS = """
scales: {grade: {levels: [gold, silver, bronze]}}
parameters:
  short: {type: number, value: 5, plausible: 2 to 8, basis: assumed, title: Short stay}
  long: {type: number, value: 15, plausible: 10 to 20, basis: inferred}
  bonus: {type: number, value: 20, plausible: [20, 25, 30], basis: assumed}
  law: {type: number, value: 1, plausible: 0 to 9, basis: stated}
facts:
  years: {type: number}
  points: {type: number}
  grade: {type: scale, scale: grade}
  fee: {type: number}
  remark: {type: text}
decisions:
  points:
    hit: first
    basis: stated
    rules:
      - {id: long, when: {years: at least long}, then: bonus}
      - {id: middle, when: {years: over short}, then: 20}
      - {id: short, then: 0}
  grade:
    hit: first
    basis: stated
    rules:
      - {id: gold, when: {points: over 25}, then: gold}
      - {id: silver, when: {points: over 0}, then: silver}
      - {id: bronze, then: bronze}
  fee: {formula: years * law}
  remark: {rules: [{id: all, then: Fine}]}
"""


def case_of(rules, *items, **more):
    listed = [{"id": chr(ord("a") + n), **item} for n, item in enumerate(items)]
    return notchwork.case_from_dict({"as_of": "2025-01-01", "items": listed, **more}, rules)


def figures_of(rules, *items, **more):
    [figures] = sensitivity(case_of(rules, *items, **more), rules).values()
    return figures


def ends(it):
    return it.low.value, it.high.value


def drivers(figure):
    return [(it.name, *ends(it)) for it in figure.drivers]


def test_two_parameters_that_move_nothing_alone_do_together():
    # At 12 years the long tier must come down to it and the bonus go up.
    figures = figures_of(item_rules(TIERS), {"years": 12})
    points, grade = figures["a.points"], figures["a.grade"]
    assert (ends(points), points.drivers, points.proved) == ((20, 30), (), True)
    assert points.high_at == {"bonus": "30", "long": "10"}
    assert ends(grade) == ("silver", "gold")


def test_a_bound_is_met_exactly_at_the_end_of_its_span():
    figures = figures_of(item_rules(TIERS), *({"years": it} for it in (2, 8, 8.001, 20)))
    assert [ends(figures[f"{it}.points"]) for it in "abcd"] == [(0, 0), (0, 20), (20, 20), (20, 30)]
    assert drivers(figures["b.points"]) == [("short", 0, 20)]
    assert figures["b.points"].drivers[0].title == "Short stay"


def test_a_stated_figure_draws_no_range_and_text_has_none():
    rules = item_rules(TIERS)
    figures = figures_of(rules, {"years": 12})
    assert (ends(figures["a.fee"]), figures["a.fee"].proved) == ((12, 12), True)
    assert "a.remark" not in figures
    error = refusal_of(sensitivity, case_of(rules, {}), rules, facts=["remark"])
    assert '"remark" has no low or high' in str(error)


def test_an_override_and_an_unknown_have_no_range():
    override = {"subject": "a", "fact": "points", "value": 7, "reason": "Agreed"}
    figures = figures_of(item_rules(TIERS), {"years": 12}, {}, overrides=[override])
    assert (ends(figures["a.points"]), ends(figures["a.grade"])) == ((7, 7), ("silver", "silver"))
    unknown = figures["b.points"].to_dict()
    assert (unknown["low"], unknown["proved"], unknown["needs"]) == (None, False, ["b.years"])


@pytest.mark.parametrize(("value", "wanted"), [("20", (20, 20)), ("25", (20, 25))])
def test_a_parameter_that_is_set_stays_put_even_at_its_own_value(value, wanted):
    rules = with_settings(item_rules(TIERS), {"bonus": value})
    assert ends(figures_of(rules, {"years": 12})["a.points"]) == wanted


def test_so_does_one_that_a_methodology_file_sets(tmp_path):
    base = overlay(tmp_path / "base", "parameters: {}")
    name = next(
        it.name for it in notchwork.load_methodology(base).parameters.values() if it.plausible
    )
    text = notchwork.load_methodology(base).parameters[name].text
    manifest = base / "methodology.yaml"
    manifest.write_text(f"{manifest.read_text()}set: {{{name}: {text}}}\n")
    assert notchwork.load_methodology(base).studies.set_parameters == {name}


def one_figure(decision, **parameters):
    declared = "".join(
        f"  {name}: {{type: number, value: {value}, plausible: {span}}}\n"
        for name, (value, span) in parameters.items()
    )
    return item_rules(
        f"parameters:\n{declared}facts: {{x: {{type: number}}, y: {{type: number}},"
        f" z: {{type: number}}, sum: {{type: number}}}}\n"
        f"decisions:\n  sum: {{formula: x + p}}\n  y: {decision}\n"
    )


@pytest.mark.parametrize(
    ("decision", "wanted"),
    [
        ('{formula: "min(p, 14 - p)"}', (0, 7)),  # a peak at a cap
        ('{formula: "if(sum > 8.3 and sum < 8.4, 50, 1)"}', (1, 50)),  # a narrow step
        ("{formula: p * (10 - p)}", (0, 25)),  # a smooth peak
    ],
)
def test_an_extreme_inside_the_span_is_found_but_not_called_proved(decision, wanted):
    figure = figures_of(one_figure(decision, p=(1, "0 to 10")), {"x": 1})["a.y"]
    assert (ends(figure), figure.proved) == (wanted, False)
    assert drivers(figure) == [("p", *wanted)]


def test_values_that_cross_two_bounds_are_passed_over():
    table = (
        "{hit: first, rules: [{id: a, when: {x: over p and under q}, then: 1}, {id: b, then: 0}]}"
    )
    figures = figures_of(one_figure(table, p=(1, "0 to 9"), q=(6, "2 to 9")), {"x": 5})
    assert ends(figures["a.y"]) == (0, 1)


def test_values_that_leave_a_figure_unknown_are_reported():
    rules = one_figure('{formula: "if(x > p, 1, z)"}', p=(1, "0 to 9"))
    figure = figures_of(rules, {"x": 5})["a.y"]
    assert (ends(figure), figure.proved, figure.unsettled.needs) == ((1, 1), False, ("a.z",))
    assert [(it.name, it.unsettled_at) for it in figure.drivers] == [("p", "9")]


def test_a_parameter_behind_the_bounds_of_an_unknown_value_counts():
    rules = item_rules("""
        parameters: {p: {type: number, value: 5, plausible: [1, 5]}}
        facts: {x: {type: number}, floor: {type: number}, y: {type: number}}
        decisions:
          floor: {formula: "max(x, p)"}
          y: {formula: "min(floor, 3)"}
    """)
    figure = figures_of(rules, {})["a.y"]
    assert (figure.value.value, figure.proved, figure.unsettled.status) == (3, False, "unknown")


RANDOM = """
parameters:
  first: {{type: number, value: 3, plausible: 1 to 5}}
  second: {{type: number, value: 6, plausible: 4 to 8}}
  prize: {{type: number, value: {0}, plausible: [{0}, {1}, {2}]}}
  cap: {{type: number, value: 12, plausible: {cap}}}
facts:
  box: {{type: link, to: box, reverse: items}}
  x: {{type: number}}
  score: {{type: number}}
decisions:
  score:
    hit: first
    rules:
      - {{id: top, when: {{x: {above} second}}, then: {3}}}
      - {{id: middle, when: {{x: {above} first}}, then: prize}}
      - {{id: bottom, then: {4}}}
---
subjects: {{box: {{plural: boxes}}}}
subject: box
facts: {{total: {{type: number}}, net: {{type: number}}}}
decisions:
  total: {{formula: "min(cap, sum(score over items))"}}
  net: {{formula: "if(total > {5}, total - 6, total)"}}
"""


@pytest.mark.parametrize("seed", range(24))
def test_against_brute_force(seed):
    chance = random.Random(seed)
    figures = [*chance.sample(range(9), 3), *chance.sample(range(9), 2), chance.randrange(8, 15)]
    above, slides = chance.choice(["over", "at least"]), seed % 2
    text = RANDOM.format(*figures, above=above, cap="9 to 16" if slides else "[9, 12, 16]")
    rules = item_rules(text)
    sizes = [chance.randrange(10) for _ in range(3)]
    case = case_of(rules, *({"x": it, "box": "all"} for it in sizes), boxes=[{"id": "all"}])
    [found] = sensitivity(case, rules).values()

    def by_hand(first, second, prize, cap):
        def passes(x, bound):
            return x > bound or (x == bound and above == "at least")

        scores = [
            figures[3] if passes(x, second) else prize if passes(x, first) else figures[4]
            for x in sizes
        ]
        total = min(cap, sum(scores))
        return *scores, total, total - 6 if total > figures[5] else total

    def halves(low, high):
        return [Fraction(it, 2) for it in range(2 * low, 2 * high + 1)]

    caps = halves(9, 16) if slides else [9, 12, 16]
    every = [by_hand(*it) for it in product(halves(1, 5), halves(4, 8), figures[:3], caps)]
    names = ["a.score", "b.score", "c.score", "all.total", "all.net"]
    for name, values in zip(names, zip(*every, strict=True), strict=True):
        figure, (low, high) = found[name], ends(found[name])
        assert low <= min(values)
        assert high >= max(values)
        if not slides or name != "all.net":  # a sliding cap can stop just past the step
            assert (low, high) == (min(values), max(values))
        assert not (slides and name.startswith("all") and figure.proved)
        for settings, end in ((figure.low_at, low), (figure.high_at, high)):
            assert notchwork.evaluate(case, with_settings(rules, settings))[name].value == end
