import json
import re
from pathlib import Path

import pytest

import notchwork
from notchwork.authoring import find_rules
from notchwork.authoring.copying import decisions_of
from notchwork.render.text.rulebook import render_rulebook
from support import refusal_of, write

POST = """
    subjects: {parcel: {plural: parcels}}
    subject: parcel
    facts:
      weight: {type: number, unit: kg, title: Weight, aliases: [Mass]}
      speed: {type: choice, choices: [slow, fast], default: slow, title: Speed}
      price: {type: money, title: Price}
      total: {type: money, title: "Total <b>|*due*\\e[2J"}
      refund: {type: money, result: true}
    decisions:
      price:
        hit: first
        cite: {source: tariff, at: Table 2}
        rules:
          - {id: light, when: {weight: under 2, speed: slow}, then: 3, basis: stated}
          - {id: rest, then: 8, note: A moderate guess | ours.}
      total: {formula: price * 1.2, basis: inferred}
"""


@pytest.fixture
def rules(cli):
    write("post/rules.yaml", POST)
    manifest = "format: 1\nname: post\nsources: {tariff: {title: Tariff}}\ninclude: [rules.yaml]"
    write("post/methodology.yaml", manifest)
    return lambda *arguments: cli("rules", "-m", "post", *arguments)


def test_a_decision_is_shown_as_its_table(rules):
    assert rules("price").stdout.splitlines()[2:] == [
        "parcel.price: Price (money)",
        "  post/rules.yaml:10",
        "  The first rule that matches applies.",
        "",
        "  Rule   weight   speed  Then  Basis    Source",
        "  light  under 2  slow   3     stated   [1]",
        "  rest   -        -      8     assumed  [1]",
        "",
        "  rest: A moderate guess | ours.",
        "  [1] Tariff, Table 2",
        "  Reads: speed, weight",
        "  Read by: total",
    ]
    assert rules("price.rest").stdout == rules("parcel.price").stdout == rules("price").stdout


def test_an_input_is_shown_with_its_values_and_default(rules):
    assert "Values: slow, fast\n  If left out: slow\n  Read by: price" in rules("speed").stdout


@pytest.mark.parametrize(
    ("arguments", "decisions", "inputs"),
    [
        ([], ["price", "total"], ["weight", "speed"]),
        (["GUESS", "table"], ["price"], []),
        (["mass"], [], ["weight"]),
        (["price", "--search"], ["price", "total"], []),
        (["--inputs"], [], ["weight", "speed"]),
        (["--basis", "inferred"], ["total"], []),
        (["--basis", "carried"], [], []),
    ],
)
def test_searches(rules, arguments, decisions, inputs):
    data = json.loads(rules(*arguments, "--format", "json").stdout)
    assert [it["name"] for it in data["decisions"]] == decisions
    assert [it["name"] for it in data["inputs"]] == inputs


def test_assumed_lists_a_rule_that_gives_no_basis(rules):
    text = rules("--basis", "assumed").stdout
    assert re.search(r"rest +otherwise +8 +assumed", text)
    assert "light" not in text
    assert text.endswith("Rules that are assumed: 1.\n")


def test_what_is_not_there_is_refused(rules):
    assert 'Did you mean "price"?' in rules("prise").stderr
    assert rules("rate").exit_code == 2
    assert "post has no rule for" in rules("refund").stderr
    assert rules("--format", "yaml").exit_code == 2
    assert 'Did you mean "assumed"?' in str(refusal_of(find_rules, "post", basis="asumed"))


def test_a_decision_is_copied_out_but_never_over_a_file(rules):
    assert rules("total", "-o", "total.yaml").exit_code == 0
    assert rules("price", "-o", "total.yaml").exit_code == 2
    assert (
        Path("total.yaml").read_text().endswith("total: {formula: price * 1.2, basis: inferred}\n")
    )


def test_an_authors_text_stays_text(rules):
    for shown in (rules().stdout, rules("total").stdout):
        assert ("\x1b" in shown, r"\x1b[2J" in shown) == (False, True)
    assert rules("-o", "book.md").exit_code == 0
    book = Path("book.md").read_text()
    assert r"### Total \<b\>\|\*due\*\\x1b\[2J: `parcel.total`" in book
    assert r"| light | under 2 | slow | 3 | stated | \[1\] |" in book
    assert "    = price * 1.2" in book
    assert "| `weight` | Weight. Also called: Mass. | number (kg) | *unknown* |" in book


@pytest.mark.parametrize("edition", notchwork.editions())
def test_every_shipped_decision_is_shown_and_fits(cli, edition):
    methodology = notchwork.load_methodology(edition)
    listing = cli("rules", edition).stdout
    book = cli("rules", "-m", edition, "--format", "markdown").stdout
    for decision in decisions_of(methodology):
        if decision.fact.former:
            assert f" {decision.fact.name} " not in listing
            assert f"`{decision.fact.key}`" not in book
            continue
        assert f" {decision.fact.name} " in listing
        assert f"`{decision.fact.key}`" in book
        shown = render_rulebook(find_rules(methodology, decision.fact.key))
        assert max(map(len, (shown + listing).splitlines())) <= 100
