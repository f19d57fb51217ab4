import pytest

import notchwork
from lending import CASE, write_lending
from notchwork.render.text.explanation import render_tree
from support import evaluate_items, item_rules


@pytest.fixture
def explain(cli):
    write_lending()
    return lambda *arguments: cli("explain", "case.yaml", "-m", "lending", *arguments)


def test_a_tree_shows_rules_conditions_defaults_and_sources(explain):
    text = explain("a.secured").stdout
    for line in (
        "a.secured = about 33.3333%  [stated]",
        "when   cover is about 33.3333% (at least 25%)",
        "source Table 2 [1]",
        "from   years = 1 years (default)",
        "[1] The bank, Lending policy, 2025-01-01",
    ):
        assert line in text
    assert "--full" not in text


def test_a_short_tree_still_names_the_assumptions_and_overrides_behind_it(explain):
    assert "Assumed rules behind it: haircut.long." in explain("b.secured", "--depth", 0).stdout
    text = " ".join(explain("d.secured", "--depth", 0).stdout.split())
    assert "d.haircut = 20% (overridden; the rules give 10%). Reason: The valuation is" in text


def test_an_override_shows_its_reason_and_the_rule_it_overruled(explain):
    text = explain("d.haircut").stdout
    assert "d.haircut = 20% (overridden; the rules give 10%)  [judgment]" in text
    assert "reason The valuation is stale." in text
    assert "rule   haircut.long (assumed)" in text


def test_an_unknown_says_what_it_needs_and_an_error_fails_the_command(explain):
    unknown = explain("c.secured")
    assert (unknown.exit_code, "needs  c.collateral" in unknown.stdout) == (0, True)
    write_lending(CASE.replace("amount: 300", "amount: 0"))
    failed = explain("a.secured")
    assert (failed.exit_code, "error  cover for a:" in failed.stdout) == (1, True)


def test_a_deep_tree_fits_the_terminal_and_cannot_steer_it():
    rules = item_rules("""
        facts:
          parent: {type: link, to: item, optional: true, title: Parent}
          depth: {type: number, title: Depth}
        decisions:
          depth: {formula: "if(given(parent), parent.depth + 1, 0)"}
    """)
    chain = [{"id": "\x1b0"}, *({"id": f"\x1b{n + 1}", "parent": f"\x1b{n}"} for n in range(1100))]
    text = render_tree(notchwork.explain(evaluate_items(rules, *chain), "\x1b1100.depth"), None)
    assert "\\x1b0.depth = 0" in text
    assert "\x1b" not in text
    assert max(map(len, text.splitlines())) <= 100
