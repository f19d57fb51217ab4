"""Holds docs/reference/criteria.md to the rules that it describes."""

import re

import notchwork
from support import ROOT

PAGE = (ROOT / "docs/reference/criteria.md").read_text(encoding="utf-8")
EDITIONS = {name: notchwork.load_methodology(name) for name in notchwork.editions()}
SECTIONS = dict(part.split("\n", 1) for part in PAGE.split("\n## ")[1:])


def names_in(text):
    return set(re.findall(r"`([a-z_]+)`", text))


def rows_of(section):
    """The first two cells of each row, of which the second names decisions."""
    return re.findall(r"^\|([^|]*)\|([^|]*)\|", section, re.MULTILINE)[2:]


def test_each_text_maps_to_decisions_of_its_own_edition():
    texts = [(re.search(r"\(.*(\d{4}).*\)", title), body) for title, body in SECTIONS.items()]
    texts = [(year[1], body) for year, body in texts if year]
    assert len(texts) == 5
    for edition, body in texts:
        named = {name for _, cell in rows_of(body) for name in names_in(cell)}
        assert named
        assert named - {it.fact.name for it in EDITIONS[edition].decisions.values()} == set()


def test_every_other_name_is_a_fact_or_a_parameter():
    facts = {fact.name for rules in EDITIONS.values() for fact in rules.facts.values()}
    parameters = {name for rules in EDITIONS.values() for name in rules.parameters}
    assert names_in(PAGE) - facts - parameters == {"as_of", "assumed", "set"}


def test_the_page_lists_every_figure_of_ours_as_it_stands():
    lines = re.findall(r"^\| (\d.*) \|$", SECTIONS["Our own figures"], re.MULTILINE)
    rows = [line.split(" | ") for line in lines]
    listed = [(edition, *cells) for editions, *cells in rows for edition in editions.split(", ")]
    assert sorted(listed) == sorted(
        (edition, f"`{it.name}`", it.title, it.text, it.plausible_text, it.written_basis)
        for edition, rules in EDITIONS.items()
        for it in rules.parameters.values()
        if it.written_basis != "stated"
    )


def assumes_more_than_a_figure(rule, rules):
    has_range = any(rules.parameters[name].plausible for name in rule.parameters)
    return rule.basis == "assumed" and not has_range


def test_the_page_owns_up_to_every_other_assumed_rule():
    listed = {
        (edition.strip(), name)
        for edition, cell in rows_of(SECTIONS["Our other assumptions"])
        for name in names_in(cell)
    }
    first_held = {}  # a rule that editions share is listed under the first of them
    for edition, rules in EDITIONS.items():
        for decision in rules.decisions.values():
            assumes = any(assumes_more_than_a_figure(rule, rules) for rule in decision.rules)
            if assumes and not decision.like:
                first_held.setdefault((decision.place.file, decision.fact.name), edition)
    assert listed == {(edition, name) for (_, name), edition in first_held.items()}
