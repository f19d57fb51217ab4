"""An overlay's own names, where its edition has gained the same ones since the first release."""

import json
from fractions import Fraction

import pytest

import notchwork
from notchwork.analysis import diff
from notchwork.audit import make_record, replay
from notchwork.language.typecheck import RESERVED_WORDS
from support import EXAMPLE, evaluate_items, item_rules, overlay, refusal_of, write

EDITION = """
    subjects: {loan: {plural: loans}, reader: {plural: readers}}
    released:
      - editions: [library]
        facts of loan: days fine
    scales: {band: {levels: [high, low]}}
    topics: {fees: {title: Fees, sections: [{subject: loan, facts: [fine, rate]}]}}
    subject: loan
    facts:
      days: {type: number}
      fine: {type: number}
      lender: {type: link, to: reader, reverse: lent, optional: true, aliases: [Bank]}
      grace: {type: number, default: 0, aliases: [Free days]}
      level: {type: scale, scale: band, default: high}
      rate: {type: number}
    decisions:
      rate: {formula: "if(given(lender), 1, 2)", basis: stated, cite: {source: policy}}
      fine: {formula: (days - grace) * rate}
    checks:
      sane: {require: days >= 0, at: days, message: Too few.}
"""


@pytest.fixture(autouse=True)
def edition():
    write("library/rules.yaml", EDITION)
    manifest = "format: 1\nname: library\nsources: {policy: {title: Theirs}}\ninclude: [rules.yaml]"
    write("library/methodology.yaml", manifest)


def mine(rules, more=""):
    manifest = overlay("mine", f"subject: loan\n{rules}", "../library") / "methodology.yaml"
    manifest.write_text(manifest.read_text() + more)
    return "mine"


def case(inputs="", more=""):
    return write("case.yaml", f"as_of: 2025-12-31\nloans: [{{id: a, days: 10, {inputs}}}]\n{more}")


def values(name, path, *methodologies):
    comparison = notchwork.compare(path, methodologies)
    assert replay(make_record(comparison.case, methodologies)).ok
    return [result[f"a.{name}"].value for result in comparison.values()]


@pytest.mark.parametrize("order", [("mine",), ("mine", "library"), ("library", "mine")])
@pytest.mark.parametrize(
    ("fact", "given", "value"),
    [
        ("grace: {type: number}", "grace: 4", 4),
        ("grace: {type: text}", "grace: some", "some"),
        ("lender: {type: text}", "lender: First Bank", "First Bank"),
        ("rate: {type: percent}", "rate: 5%", Fraction(1, 20)),
        ("spare: {type: number, aliases: [Grace]}", "grace: 4", 4),
        ("spare: {type: number, title: Free days}", "Free days: 4", 4),
        ("grace: {type: number}}\ndecisions: {grace: {formula: days}", "", 10),
        ("rate: {type: number}}\ndecisions: {rate: {formula: fine}", "", 20),
    ],
)
def test_each_keeps_its_own_fact(fact, given, value, order):
    mine(f"facts: {{{fact}}}")
    assert values("fine", case(given), *order) == [20] * len(order)
    assert notchwork.compare("case.yaml", order)["house"][f"a.{fact.split(':')[0]}"].value == value


def test_the_editions_input_can_still_be_given():
    mine("facts: {grace: {type: text}}")
    assert values("fine", case("grace: some, edition_grace: 4"), "library", "mine") == [12, 12]


def test_an_input_is_the_editions_where_the_overlay_derives_its_namesake():
    mine("facts: {grace: {type: number}}\ndecisions: {grace: {formula: days}}")
    assert values("fine", case("grace: 4"), "library", "mine") == [12, 12]


def test_whoever_gives_the_input_is_told_whose_it_is():
    path = case("grace: 4")
    [warning] = notchwork.evaluate(path, mine("facts: {grace: {type: number}}")).warnings
    assert 'list grace under "replaces"' in warning.message


def test_an_override_goes_to_the_overlays_own_fact():
    mine("facts: {rate: {type: text}}\ndecisions: {rate: {formula: '\"usual\"'}}")
    path = case(more="overrides: [{subject: a, fact: rate, value: special, reason: Agreed}]")
    assert values("rate", path, "library", "mine") == [2, "special"]


def test_another_edition_does_not_read_a_records_own_input():
    record = make_record(case("grace: 4"), mine("facts: {grace: {type: number}}"))
    [contrast] = replay(record, against="library").against
    assert contrast.changes == ()


def test_checks_scales_topics_sources_and_sets_stand_side_by_side():
    rules = """
scales: {band: {levels: [a, b, c]}}
topics: {fees: {title: Mine, sections: [{subject: loan, facts: [days]}]}}
checks: {sane: {require: days < 9, at: days, message: Too many.}}
facts: {owner: {type: link, to: reader, reverse: lent, optional: true}}
"""
    loaded = notchwork.load_methodology(mine(rules, "sources: {policy: {title: Ours}}"))
    assert sorted(it.message for it in loaded.checks) == ["Too few.", "Too many."]
    assert sorted(it.title for it in loaded.topics.values()) == ["Fees", "Mine"]
    assert loaded.facts["loan.level"].type.choices == ("high", "low")
    assert loaded.decisions["loan.rate"].rules[0].citation.source.title == "Theirs"


@pytest.mark.parametrize(
    ("rules", "more", "fine"),
    [
        ("decisions: {rate: {formula: 3}}", "", 30),
        ("facts: {days: {type: number, aliases: [Late]}}", "", 20),
        ("facts: {grace: {type: number, default: 5}}", "replaces: [grace]", 10),
    ],
)
def test_a_deliberate_change_reaches_the_editions_rules(rules, more, fine):
    assert values("fine", case(), mine(rules, more)) == [fine]


def test_a_copy_of_a_decision_still_reads_the_editions_fact(cli):
    mine("facts: {grace: {type: number}}")
    cli("init", "copy", "--from", "mine", "--copy", "fine", "--copy", "rate")
    assert values("fine", case("grace: 4"), "copy") == [20]


def test_a_misspelt_name_under_replaces_is_refused():
    error = refusal_of(notchwork.load_methodology, mine("", "replaces: [grase]"))
    assert str(error).endswith('there is no "grase" to replace. Did you mean "grace"?')


@pytest.mark.parametrize("name", notchwork.editions())
def test_an_overlay_may_take_every_name_that_an_edition_has_gained(name):
    edition = notchwork.load_methodology(name)
    keys = sorted(edition.namesakes.newer)
    documents = [
        {"subject": subject, "facts": {fact: {"type": "text", "default": "mine"}}}
        for subject, fact in (key.split(".") for key in keys)
    ]
    overlay("mine", "\n---\n".join(map(json.dumps, documents)), name)
    theirs, ours = notchwork.compare(EXAMPLE, [name, "mine"], engine="compiled").values()
    assert "entity.fsr_worst" in keys
    assert ours["harbourlight.fsr_worst"].value == "mine"
    for value in theirs:
        key = f"{theirs.case.find(value.subject).subject}.{value.fact}"
        same = ours[f"{value.subject}.{'edition_' * (key in keys)}{value.fact}"]
        assert (same.status, same.value, same.basis) == (value.status, value.value, value.basis)
    moved = {
        key.replace(".", ".edition_") if key in keys else key
        for key in edition.studies.facts_read()
    }
    assert ours.methodology.studies.facts_read() == moved
    for name, topic in edition.topics.items():
        for old, new in zip(topic.sections, ours.methodology.topics[name].sections, strict=True):
            assert not {f"{old.subject}.{fact}" for fact in new.facts} & set(keys)


def test_the_language_takes_no_more_words_from_authors():
    words = "and or not in over where true false self id as_of case_date not_applicable not_covered"
    assert set(words.split()) == RESERVED_WORDS


@pytest.mark.parametrize(
    "word", ["tree", "of", "within", "group", "sum", "only", "set", "amend", "gives", "floor", "up"]
)
def test_a_fact_may_be_named_like_a_function_or_a_key(word):
    rules = item_rules(
        f"facts: {{{word}: {{type: number}}, x: {{type: number}}}}\n"
        f"decisions: {{x: {{rules: [{{id: a, when: {{{word}: 2}}, then: {word} + {word}}}]}}}}"
    )
    assert evaluate_items(rules, {word: 2})["a.x"].value == 4


# The first release accepts these as they stand, and gives the same values for the house's facts.
HOUSE = """
    subject: instrument
    facts:
      held_by: {type: choice, choices: [public, lender]}
      currency: {type: text, aliases: [Denomination]}
      expected_to_stay: {type: boolean}
      private_amount: {type: money, result: true}
    decisions:
      private_amount: {formula: "if(held_by = lender and expected_to_stay, amount, 0)"}
    ---
    subject: entity
    facts: {fsr_worst: {type: money}}
    decisions: {fsr_worst: {formula: sum(private_amount over instruments)}}
"""
NOTES = """
    id,issuer,ranking,amount,maturity,first_call,deferral,held_by,Denomination,expected_to_stay
    a,parent,subordinated,100,2070-01-01,2028-01-01,optional,lender,EUR,true
    b,parent,subordinated,50,2070-01-01,2028-01-01,optional,public,USD,true
"""


@pytest.mark.parametrize("order", [("mine",), ("2025", "mine"), ("mine", "2025")])
def test_a_house_view_from_the_first_release_keeps_its_results_and_the_editions(order):
    overlay("mine", HOUSE)

    def compared(text, methodologies):
        read = notchwork.read_case(write("list.csv", text), methodologies, as_of="2025-12-31")
        return notchwork.compare(read, methodologies, engine="compiled")

    comparison = compared(NOTES, order)
    assert comparison["house"]["parent.fsr_worst"].value == 100
    rows = [line.split(",") for line in NOTES.splitlines()]
    for label, result in comparison.items():
        # To the edition, Denomination is the currency, as it is when run alone.
        kept = [row[:-3] + row[-2:-1] * (label == "2025") for row in rows]
        alone = compared("\n".join(map(",".join, kept)), ["2025"])["2025"]
        for name in ("a.equity_credit", "b.equity_credit", "parent.adjusted_leverage"):
            assert result[name] == alone[name]


def test_diff_sees_no_change_in_rules_whose_facts_were_only_renamed():
    overlay("mine", HOUSE)
    for order in (("2025", "mine"), ("mine", "2025")):
        changed = {change.name.partition(".")[2] for change in diff(*order).changes}
        assert changed == {"held_by", "currency", "expected_to_stay", "private_amount", "fsr_worst"}
