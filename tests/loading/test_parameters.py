"""Named figures: where they serve, what rests on them, and how they are set."""

import pickle
from fractions import Fraction

import pytest

import notchwork
from notchwork.loading.build import build
from notchwork.loading.settings import with_settings, with_values
from notchwork.values.numbers import Rational
from support import ENGINES, ITEMS, evaluate_items, item_rules, overlay, refusal_of, write

RULES = """
scales: {grade: {levels: [A, B, C, D]}}
parameters:
  cap: {type: percent, value: 20%, basis: stated, cite: {source: book, at: Page 1}}
  medium: {type: number, value: 15, plausible: 10 to 20, basis: assumed}
  long: {type: number, value: 30, basis: stated, cite: {source: book}}
  pass_mark: {type: scale, scale: grade, value: B, plausible: C to A, basis: inferred}
  strict: {type: boolean, value: true, plausible: [true, false]}
facts:
  years: {type: number}
  listed: {type: boolean, default: true}
  size: {type: money, default: 100}
  grade: {type: scale, scale: grade, default: B}
  limit: {type: money}
  share: {type: percent}
  points: {type: number}
  band: {type: text}
  passes: {type: boolean}
  above_a: {type: boolean}
decisions:
  limit: {formula: cap * size}
  share:
    hit: first
    basis: stated
    rules:
      - {id: long, when: {years: over long}, then: cap}
      - {id: short, when: {years: under medium, listed: true}, then: 5%}
      - {id: other, then: 10%}
  points:
    hit: sum
    basis: stated
    rules: [{id: short, when: {years: under medium}, then: 1}]
  band:
    basis: stated
    rules:
      - {id: low, when: {years: under 15}, then: medium}
      - {id: middle, when: {years: at least medium and at most long}, then: middle}
      - {id: high, when: {years: over long}, then: high}
  passes:
    hit: first
    basis: stated
    rules:
      - {id: good, when: {grade: pass_mark or better}, then: strict}
      - {id: poor, then: false}
  above_a: {formula: 'pass_mark > "C"'}
checks:
  not_too_long: {require: years <= 10 * long, at: years, message: Too long.}
"""


@pytest.fixture(scope="module")
def rules():
    return item_rules(RULES)


@pytest.fixture
def base():
    write("base/rules.yaml", ITEMS + RULES)
    manifest = "format: 1\nname: base\nsources: {book: {title: Book}}\ninclude: [rules.yaml]\n"
    return write("base/methodology.yaml", manifest).parent


def house(settings, name="house", extends="base"):
    text = f"format: 1\nname: {name}\nextends: ../{extends}\nset: {settings}\n"
    return write(f"{name}/methodology.yaml", text).parent


@pytest.mark.parametrize("engine", ENGINES)
def test_a_parameter_serves_in_formulas_outcomes_and_bounds(rules, engine):
    result = evaluate_items(rules, {"years": 31}, {"years": 14, "grade": "C"}, engine=engine)
    assert (result["a.limit"].value, result["a.limit"].basis) == (20, "stated")
    assert [result[f"{it}.share"].text for it in "ab"] == ["20%", "5%"]
    assert [result[f"{it}.passes"].value for it in "ab"] == [True, False]
    assert result["a.above_a"].value is True
    assert result["b.band"].value == "medium"  # text is never a name


@pytest.mark.parametrize(
    ("item", "fact", "basis"),
    [
        ({"years": 31}, "share", "stated"),  # it fired before the assumed bound was met
        ({"years": 14}, "share", "assumed"),
        ({"years": 16}, "share", "assumed"),  # the bound ruled out an earlier rule
        ({"years": 19.9}, "share", "assumed"),
        ({"years": 20}, "share", "stated"),  # no plausible bound would let that rule in
        ({"years": 16, "listed": False}, "share", "stated"),  # that rule fails in any case
        ({"years": 16}, "points", "assumed"),  # though no rule fired
        ({"years": 16, "grade": "C"}, "passes", "inferred"),
        ({"years": 16, "grade": "D"}, "passes", "stated"),  # it fails at every plausible mark
    ],
)
def test_a_value_is_no_firmer_than_the_parameters_that_decided_it(rules, item, fact, basis):
    assert evaluate_items(rules, item)[f"a.{fact}"].basis == basis


def test_plausible_values(rules):
    found = {name: it.plausible_text for name, it in rules.parameters.items() if it.plausible}
    assert found == {"medium": "10 to 20", "pass_mark": "A, B, C", "strict": "true, false"}


def test_other_values_share_every_untouched_decision(rules):
    changed = with_values(rules, {"cap": Rational(15, 100)})
    redone = {key for key, it in rules.decisions.items() if changed.decisions[key] is not it}
    assert redone == {"item.limit", "item.share"}
    limit = evaluate_items(changed, {"years": 1})["a.limit"]
    assert (limit.value, limit.basis) == (15, "assumed")
    assert evaluate_items(rules, {"years": 1})["a.limit"].value == 20
    assert changed.digest != rules.digest
    back = with_values(changed, {"cap": Rational(1, 5)})
    assert (back.digest, back.parameters) == (rules.digest, rules.parameters)


def test_other_values_travel_with_the_text_of_the_rules(rules):
    changed = with_settings(with_settings(rules, {"cap": "0.15"}), {"long": "2e1"})
    for copy in (build(changed.bundle), pickle.loads(pickle.dumps(changed))):
        assert copy.digest == changed.digest
        assert evaluate_items(copy, {"years": 21})["a.share"].value == Fraction(15, 100)
        assert "Too long" in str(refusal_of(evaluate_items, copy, {"years": 201}))


def test_the_last_set_wins_and_the_declared_value_has_its_basis_back(base):
    first = notchwork.load_methodology(house("{cap: 15%, long: 25}"))
    second = notchwork.load_methodology(house("{cap: 20%}", "second", "house"))
    results = [evaluate_items(it, {"years": 26}) for it in (first, second)]
    assert [(it["a.limit"].value, it["a.limit"].basis) for it in results] == [
        (15, "assumed"),
        (20, "stated"),
    ]
    assert results[1]["a.band"].value == "high"
    assert first.digest != notchwork.load_methodology(house("{cap: 16%, long: 25}")).digest


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ("{capp: 15%}", '4:7: unknown parameter "capp". Did you mean "cap"?'),
        ("{cap: 15}", "4:12: cap: 15 would mean 1500%. Write 15%."),
        ("{pass_mark: E}", 'pass_mark: unknown value "E"'),
        (
            "{medium: 16}",
            "if medium is 16, no rule of band matches {years: at least 15 and under 16}",
        ),
        (
            "{medium: 14}",
            "if medium is 14, band.low and band.middle both match {years: at least 14",
        ),
        ("{long: 10}", 'long is 10, nothing is "at least medium and at most long" in band.middle'),
    ],
)
def test_a_bad_value_is_refused(base, settings, said):
    assert said in str(refusal_of(notchwork.load_methodology, house(settings)))


def test_a_fact_of_an_overlay_may_have_the_name_of_an_inherited_parameter(base):
    own = """
    subject: item
    facts: {cap: {type: money, default: 7}, twice: {type: money}}
    decisions: {twice: {formula: cap + cap}}
    """
    result = evaluate_items(notchwork.load_methodology(overlay("h", own, "../base")), {"years": 40})
    assert [result[f"a.{it}"].text for it in ("twice", "limit", "share")] == ["14", "20", "20%"]


def test_a_parameter_of_an_overlay_may_have_the_name_of_an_inherited_fact(base):
    own = """
    parameters: {size: {type: number, value: 3}}
    subject: item
    facts: {twice: {type: number}}
    decisions: {twice: {formula: size + size}}
    """
    result = evaluate_items(notchwork.load_methodology(overlay("h", own, "../base")), {"years": 40})
    assert (result["a.twice"].value, result["a.limit"].value) == (6, 20)
