"""Whatever the text, only our own diagnostics come out of a parser."""

import contextlib
import json
import random
import re
from datetime import date

from hypothesis import given, settings
from hypothesis import strategies as st

import notchwork
from notchwork.api.reading import case_from_bytes
from notchwork.base.diagnostics import Mistake, NotchworkError
from notchwork.cases.draft import CaseVocabulary, Draft
from notchwork.cases.options import ReadingOptions
from notchwork.cases.written_values import ValueReader
from notchwork.language.conditions import parse_condition
from notchwork.language.expressions import Reference
from notchwork.values.literals import parse_literal
from notchwork.values.types import DATE, MONEY, RANGE
from support import evaluate_items, item_rules

FACTS = """
scales: {grade: {title: Grade, levels: [a+, a, b]}}
facts:
  n: {type: number, unit: kg, endless: unlimited, title: N}
  m: {type: money, title: M}
  p: {type: percent, title: P}
  d: {type: date, endless: never, title: D}
  f: {type: boolean, title: F}
  c: {type: choice, choices: [red, blue], title: C}
  g: {type: scale, scale: grade, title: G}
  up_to: {type: link, to: item, reverse: below, optional: true, title: L}
"""
RULES = item_rules(FACTS)
TYPES = st.sampled_from([RANGE, *(fact.type for fact in RULES.facts.values())])
VALUE_PIECES = [
    *[
        "0",
        "1",
        "12",
        "31",
        "250",
        "2041",
        "9999",
        "0000",
        "1e9",
        "e-70",
        ".",
        ",",
        "'",
        "/",
        "-",
        "+",
        "(",
        ")",
        "%",
        "$",
        "EUR",
        "kg",
        "Mar",
        "T00:00",
        "#N/A",
        "x",
    ],
    *(" ", "\u00b2", "\u0663", "\uff11", "\x00", "\u017f", "never", "red", "a+", " to ", "Total"),
]
CONDITION_PIECES = ["over ", "at most ", "not ", " and ", " or better", "given", "absent", ">="]
ATOMS = ["n", "m", "p", "d", "f", "c", "g", "up_to.n", "below", "self", "as_of", "never", "red"]
ATOMS += ["0", "1", "0.5", "1e60", "5%", "9999-12-31", "2041-02-30", '"a+"', "not_applicable"]
FORMS = ["({} + {})", "{} - {}", "{} * {}", "{} / {}", "{} < {}", "{} = {}", "{} and not {}"]
FORMS += ["min({}, {})", "if(f, {}, {})", "years({}, {})", "add_years({}, {})", "add_days({}, {})"]
FORMS += [
    "down({}, {})",
    "between({}, {})",
    "otherwise({}, {})",
    "sum({} over below where {})",
    "{} in [{}]",
    "{} {}(",
]
# Forms that fit together. A capital stands for a formula of that kind.
SOUND = {
    "N": "n; up_to.n; 0; 1; 0.5; 1e60; (N + N); (N - N); (N * N); (N / N); (m / m); min(N, N);"
    "if(B, N, N); years(D, D); otherwise(up_to.n, N); sum(N over below where B)",
    "D": "d; up_to.d; as_of; 9999-12-31; add_years(D, N); add_days(D, N); max(D, D); if(B, D, D)",
    "B": 'f; up_to.f; (c = red); (N < N); (D = D); (B and not B); (N in [N]); (down(g, N) = "b")',
}
KINDS = {"N": "number", "D": "date", "B": "boolean"}


def texts(pieces):
    return st.lists(st.sampled_from(pieces), max_size=7).map("".join) | st.text(max_size=12)


def _joined(parts):
    return st.builds(str.format, st.sampled_from(FORMS), parts, parts)


@settings(max_examples=400)
@given(texts(VALUE_PIECES), TYPES, st.booleans())
def test_values(text, value_type, tabular):
    reader = ValueReader(Draft("", tabular=tabular), CaseVocabulary([RULES]), ReadingOptions())
    with contextlib.suppress(Mistake):
        parse_literal(reader.spell(text, value_type), value_type)


@settings(max_examples=300)
@given(texts(VALUE_PIECES + CONDITION_PIECES * 3), TYPES)
def test_conditions(text, value_type):
    with contextlib.suppress(Mistake):
        parse_condition(text, Reference((), "item.x"), value_type)


def sound_formula(kind, chance, depth):
    forms = [it.strip() for it in SOUND[kind].split(";")]
    form = chance.choice([it for it in forms if bool(re.search("[NDB]", it)) == (depth > 0)])
    return re.sub("[NDB]", lambda it: sound_formula(it[0], chance, chance.randrange(depth)), form)


def is_evaluated(formula, kind):
    """Rules that load must give a result for a sound case."""
    decision = f"decisions: {{x: {{formula: {json.dumps(formula)}}}}}"
    try:
        rules = item_rules(f"{FACTS}  x: {{type: {KINDS[kind]}, title: X}}\n{decision}")
    except NotchworkError:
        return False
    item = {"n": "unlimited", "m": 0, "p": "5%", "d": "2041-03-25", "f": True, "g": "a"}
    result = evaluate_items(rules, item, {"n": 2, "d": "never", "up_to": "a"})
    return list(result.to_dict()["methodologies"]["test"]["subjects"]) == ["a", "b"]


def test_formulas():
    chance = random.Random(0)
    kinds = chance.choices(list(KINDS), k=120)
    assert sum(is_evaluated(sound_formula(it, chance, 3), it) for it in kinds) >= 100


@settings(max_examples=60)
@given(
    st.recursive(st.sampled_from(ATOMS), _joined, max_leaves=4) | texts(ATOMS + FORMS),
    st.sampled_from(list(KINDS)),
)
def test_garbled_formulas(formula, kind):
    is_evaluated(formula, kind)


@settings(max_examples=150)
@given(st.lists(st.lists(texts([*VALUE_PIECES, '"']), max_size=6), max_size=4))
def test_lists(rows):
    text = "\n".join(["id;M ($m);P (%);d;f;up_to", *map(";".join, rows)])
    with contextlib.suppress(NotchworkError):
        notchwork.evaluate(case_from_bytes(text.encode(), "list.csv", RULES), RULES).to_dict()


def spelt(text, value_type, **options):
    draft = Draft("", tabular=True)
    return ValueReader(draft, CaseVocabulary([RULES]), ReadingOptions(**options)).spell(
        text, value_type
    )


@given(st.integers(0, 10**12), st.integers(0, 3), st.booleans())
def test_an_amount_is_read_rightly_or_refused(digits, places, comma):
    whole, decimals = divmod(digits, 10**places)
    text = f"{whole:,}" + (f".{decimals:0{places}}" if places else "")
    text = text.translate(str.maketrans(",.", ".,")) if comma else text
    expected = parse_literal(f"{digits}/{10**places}", MONEY)
    assert (
        parse_literal(spelt(text, MONEY, decimal="comma" if comma else "point"), MONEY) == expected
    )
    with contextlib.suppress(Mistake):
        assert parse_literal(spelt(text, MONEY), MONEY) == expected


@given(st.dates(date(1900, 1, 1)), st.sampled_from(["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y"]))
def test_a_date_is_read_rightly_or_refused(day, form):
    order = "dmy" if form.startswith("%d") else "mdy"
    assert spelt(day.strftime(form), DATE, date_order=order) == day.isoformat()
    with contextlib.suppress(Mistake):
        assert spelt(day.strftime(form), DATE) == day.isoformat()
