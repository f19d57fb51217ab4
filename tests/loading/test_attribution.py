"""No edit by a user passes for AM Best's figure, whatever basis and citation came with it."""

import shutil
from pathlib import Path

import pytest

import notchwork
from notchwork.analysis import diff
from notchwork.audit import make_record, replay
from notchwork.render.text.difference import render_difference
from support import EXAMPLE, ROOT, overlay, write

CAP = "harbourlight.cap_share"
CHANGED = "changed from AM Best's 20%"
POLICY = "sources: {policy: {title: Capital policy, publisher: Treasury}}\n"


def house(rules, more=""):
    manifest = overlay("house", rules) / "methodology.yaml"
    manifest.write_text(manifest.read_text() + more)
    return notchwork.load_methodology("house")


def cap_rule(formula, source="capital-2025"):
    body = f"{{formula: {formula}, basis: stated, cite: {{source: {source}}}}}"
    return f"subject: entity\ndecisions: {{cap_share: {body}}}"


def step(methodology, reference=CAP):
    return notchwork.explain(notchwork.evaluate(EXAMPLE, methodology, facts=()), reference)


def edited_copy(old, new, file="2025/leverage.yaml"):
    shutil.copytree(ROOT / "rules", "mine")
    path = Path("mine", file)
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))
    return notchwork.load_methodology("mine/2025")


@pytest.mark.parametrize("edition", notchwork.editions())
def test_every_edition_states_its_cap(edition):
    shipped = notchwork.load_methodology(edition)
    assert (step(shipped).value.text, step(shipped).value.basis) == ("20%", "stated")
    assert "AM Best" in step(shipped).rules[0].citation
    assert shipped.changes == ()


WAYS = {
    "rule": lambda: house(cap_rule("15%")),
    "source renamed": lambda: house(
        cap_rule("15%", "mine"), "sources: {mine: {title: Criteria, publisher: A.M. Best Company}}"
    ),
    "set": lambda: house("{}", "set: {leverage_cap: 15%}"),
    "declared again": lambda: house(
        "parameters: {leverage_cap: {type: percent, value: 15%, basis: stated,"
        " cite: {source: capital-2025}}}"
    ),
    "one run": lambda: notchwork.load_methodology("2025", parameters={"leverage_cap": 0.15}),
    "copy": lambda: edited_copy("value: 20%", "value: 15%"),
    "copy's rule": lambda: edited_copy("formula: leverage_cap", "formula: 15%"),
}


@pytest.mark.parametrize("way", WAYS)
def test_an_edited_figure_is_assumed_and_its_record_replays(way):
    own = WAYS[way]()
    found = step(own)
    assert (found.value.text, found.value.basis, found.rules[0].citation) == ("15%", "assumed", "")
    [change] = own.changes
    assert (change.before, change.after) == ("20%", "15%")
    assert CHANGED in str(change)
    assert CHANGED in render_difference(diff("2025", own))
    record = make_record(EXAMPLE, own, engine="compiled")
    for folder in ("house", "mine"):
        shutil.rmtree(folder, ignore_errors=True)
    outcome = replay(record, engine="compiled")
    assert (outcome.differences, outcome.remarks) == ((), ())


def test_the_same_figure_written_otherwise_is_no_change():
    own = house(cap_rule("0.20"))
    assert (own.changes, step(own).value.basis) == ((), "stated")


def test_a_rule_may_be_stated_in_a_source_of_the_users_own():
    own = house(cap_rule("15%", "policy"), POLICY)
    assert (step(own).value.basis, step(own).rules[0].citation) == (
        "stated",
        "Treasury, Capital policy",
    )
    assert CHANGED in str(own.changes[0])


def test_a_new_rule_cannot_cite_am_best():
    own = house(
        cap_rule("7%").replace("cap_share", "buffer") + "\nfacts: {buffer: {type: percent}}"
    )
    found = step(own, "harbourlight.buffer")
    assert (found.value.basis, found.rules[0].citation) == ("assumed", "")


def test_setting_a_figure_back_gives_it_back_to_its_source():
    own = notchwork.load_methodology(WAYS["declared again"](), parameters={"leverage_cap": "20%"})
    assert (own.changes, step(own).value.basis) == ((), "stated")


def test_only_the_amended_rows_lose_their_basis():
    own = house(
        """
        subject: instrument
        decisions:
          servicing_credit:
            amend:
              - {id: optional, then: 10%}
              - {id: in_kind, remove: true}
              - {id: paid_in_kind, when: {deferral: payment_in_kind, cumulative: true}, then: 0%, before: none}
        """  # noqa: E501
    )
    before, after = (
        {rule.id: rule.basis for rule in it.decisions["instrument.servicing_credit"].rules}
        for it in (notchwork.load_methodology("2025"), own)
    )
    del before["in_kind"]
    assert after == before | {"optional": "assumed", "paid_in_kind": "assumed"}
    changed, added, removed = map(str, own.changes)
    assert changed == "servicing_credit.optional gives 10%, changed from AM Best's 5%"
    assert added.endswith("cumulative is true, added to the shipped rules")
    assert removed.startswith("servicing_credit.in_kind is removed: it gave AM Best's 5% when")


def test_a_copy_cannot_make_an_assumption_of_ours_firmer():
    shutil.copytree(ROOT / "rules", "mine")
    for path in Path("mine").rglob("*.yaml"):
        path.write_text(path.read_text().replace("basis: assumed", "basis: stated"))
    own = notchwork.load_methodology("mine/2025")
    assert own.changes == ()
    assert list(notchwork.evaluate(EXAMPLE, own)) == list(notchwork.evaluate(EXAMPLE, "2025"))


def test_an_assumption_of_ours_is_not_called_am_bests():
    table = notchwork.load_methodology("2025").decisions["instrument.servicing_credit"]
    ours = next(rule.id for rule in table.rules if rule.basis == "assumed")
    own = house(
        f"subject: instrument\ndecisions:\n servicing_credit:\n  amend: [{{id: {ours}, then: 1%}}]"
    )
    assert "changed from Notchwork's assumed" in str(own.changes[0])


def test_rules_that_owe_nothing_to_the_shipped_ones_keep_their_bases():
    write("own/r.yaml", (ROOT / "examples/library/fees.yaml").read_text())
    manifest = (
        (ROOT / "examples/library/methodology.yaml").read_text().replace("fees.yaml", "r.yaml")
    )
    own = notchwork.load_methodology(write("own/methodology.yaml", manifest))
    assert own.changes == ()
    assert "stated" in {rule.basis for it in own.decisions.values() for rule in it.rules}


def amending(table, entry, more=""):
    return house(f"subject: instrument\ndecisions: {{{table}: {{amend: [{entry}]}}}}", more)


def test_a_row_of_ours_is_not_credited_to_the_source_of_its_figure():
    [change] = amending("permanence_credit", "{id: short, then: 12%}").changes
    assert change.remark == "changed from Notchwork's assumed 10%"


def test_a_stated_figure_that_a_user_moves_to_another_row_loses_its_citation():
    moved = amending("servicing_credit", "{id: optional, then: mandatory_deferral_credit}")
    [rule] = step(moved, "sub-2056.servicing_credit").rules
    assert (rule.basis, rule.citation) == ("assumed", "")


@pytest.mark.parametrize(
    ("source", "basis"),
    [
        ("{title: AM Best criteria 2025}", "assumed"),
        ("{title: Criteria, publisher: The A.M. Best Company}", "assumed"),
        ("{title: AM Best call notes, publisher: Treasury}", "stated"),
        ("{title: Criteria of A.M. Best Company}", "assumed"),
        ("{title: Criteria, publisher: Rating Services (AM Best)}", "assumed"),
        ("{title: Team best practice}", "stated"),
    ],
)
def test_a_source_that_would_read_as_the_publishers_is_not_the_users_own(source, basis):
    edited = house(cap_rule("15%", "mine"), f"sources: {{mine: {source}}}")
    assert step(edited).value.basis == basis


@pytest.mark.parametrize(
    ("decisions", "codes"),
    [
        ("credit_below: {formula: '5'}", ["idle-change"]),
        ("credit_below: {formula: '5'}, credit_before_cap: {formula: credit_below}", []),
        ("uncapped_credit: {formula: '0'}", []),
    ],
)
def test_a_change_to_a_former_name_that_nothing_reads_is_warned_of(decisions, codes):
    edited = house(f"subject: entity\ndecisions: {{{decisions}}}")
    assert [it.code for it in edited.warnings] == codes


@pytest.mark.parametrize(("place", "codes"), [("", ["rule-after-last"]), (", before: long", [])])
def test_a_row_added_behind_one_that_always_matches_is_warned_of(place, codes):
    entry = f"{{id: mine, when: {{permanence_period: over 28}}, then: 1%{place}}}"
    assert [it.code for it in amending("permanence_credit", entry).warnings] == codes


def test_a_test_shows_each_parameter_with_the_value_that_it_has():
    [rule] = step(house("{}", "set: {long_years: 25}"), "sub-2056.permanence_credit").rules
    assert [it.test for it in rule.conditions] == ["over long_years = 25"] * 2


def cited(methodology, fact):
    [rule] = methodology.decisions[f"entity.{fact}"].rules
    return str(rule.citation)


@pytest.mark.parametrize("publisher", ["Treasury", "AM Best"])
def test_a_source_under_a_shipped_name_retitles_no_shipped_citation(publisher):
    source = f"sources: {{capital-2025: {{title: Special guidance, publisher: {publisher}}}}}"
    shipped, edited = notchwork.load_methodology("2025"), house(cap_rule("leverage_cap"), source)
    assert cited(edited, "total_capital") == cited(shipped, "total_capital")
    assert edited.parameters["leverage_cap"].citation == shipped.parameters["leverage_cap"].citation
    assert edited.sources == shipped.sources
    own = "Treasury, Special guidance" if publisher == "Treasury" else cited(shipped, "cap_share")
    assert cited(edited, "cap_share") == own
