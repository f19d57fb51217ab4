"""Evaluating again while the branches are noted, as studies do."""

from datetime import date

from notchwork.results.result import Result
from notchwork.results.sweep import TIME, Sweep
from support import evaluate_items, item_rules

RULES = item_rules("""
    facts:
      parent: {type: link, to: item, reverse: children, optional: true}
      due: {type: date}
      pace: {type: number, default: 1}
      guessed: {type: boolean, default: false}
      left: {type: number}
      most_left: {type: number}
      guess: {type: number}
      taken: {type: number}
      fast: {type: boolean}
      weeks: {type: number}
      partner: {type: link, to: item, optional: true}
      led: {type: boolean}
    decisions:
      weeks: {formula: floor(left / 7)}
      led:
        hit: first
        rules: [{id: fast, when: {partner.parent.pace: 2}, then: true}, {id: rest, then: false}]
      left: {formula: "pace * days(as_of, due)"}
      most_left: {formula: max(left over children)}
      guess: {formula: pace, basis: assumed}
      taken: {formula: "if(guessed, guess, pace)"}
      fast:
        hit: first
        basis: stated
        rules: [{id: fast, when: {taken: over 9}, then: true}, {id: rest, then: false}]
""")
# From 1 January: 4, 2, 0, -2 against 3, 2, 1, 0.
CHILDREN = [{"parent": "a", "due": "2025-01-03", "pace": 2}, {"parent": "a", "due": "2025-01-04"}]


def noting(*items):
    return Result.of(evaluate_items(RULES, *items).case, RULES, notes_branches=True)


def test_branches_change_where_another_member_becomes_the_greatest():
    sweep = Sweep(noting({}, *CHILDREN), ["item.most_left"], [TIME])
    first, third, fourth = (sweep.branches(sweep.at(as_of=date(2025, 1, it))) for it in (1, 3, 4))
    assert first != third == fourth


def test_branches_change_at_every_whole_number_of_a_floor():
    sweep = Sweep(noting({"due": "2025-01-10"}), ["item.weeks"], [TIME])
    eight, seven, six = (sweep.branches(sweep.at(as_of=date(2025, 1, it))) for it in (2, 3, 4))
    assert eight == seven != six


def test_a_table_follows_the_first_of_two_links_when_it_moves():
    first = noting({"pace": 2}, {"parent": "a"}, {"parent": "b"}, {"partner": "b"})
    assert first["d.led"].value is True
    second = first.again(first.case.with_input("d", RULES.facts["item.partner"], "c"))
    assert second["d.led"].value is False


def test_branches_are_still_noted_for_a_case_with_other_subjects():
    result = noting({}).again(evaluate_items(RULES, {}, {}).case)
    assert result.entry(result.cell("b.fast")).branches


def test_a_value_that_keeps_to_its_region_passes_on_a_new_basis():
    first = noting({}, {})
    assert first["a.fast"].basis == "stated"
    second = first.again(first.case.with_input("a", RULES.facts["item.guessed"], True))
    assert [second[f"{it}.fast"].basis for it in "ab"] == ["assumed", "stated"]
