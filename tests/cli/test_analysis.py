"""`check`, `diff` and `compare --why` from the command line."""

import json

import jsonschema
import pytest

from support import EXAMPLE, ROOT, overlay, write

TIERS = """
    subject: instrument
    decisions:
      permanence_credit:
        basis: assumed
        cite: {source: capital-2025, at: Exhibit B.1}
        rules:
          - {id: long, when: {credit_period: over 30}, then: 30%}
          - {id: medium, when: {credit_period: at least 20 and at most 30}, then: 20%}
          - {id: short, when: {credit_period: under 20}, then: 10%}
"""
CASE = """
    as_of: 2025-12-31
    instruments:
      - {id: sub, amount: 100, ranking: subordinated, maturity: 2042-12-31, deferral: optional}
"""


def test_a_gap_exits_with_1_and_shows_an_input(cli):
    overlay("house", TIERS.replace("under 20", "under 15"))
    result = cli("check", "house", "--format", "json")
    [gap] = json.loads(result.stdout)["findings"]
    assert result.exit_code == 1
    assert (gap["code"], gap["file"], gap["line"]) == ("gap", "house/rules.yaml", 3)
    assert gap["witness"] == {"credit_period": "15"}
    assert gap["rules"] == ["permanence_credit.medium", "permanence_credit.short"]
    assert cli("check", "house").stdout.startswith("house/rules.yaml:3: error: gap\n")


def test_warnings_fail_only_when_strict(cli):
    overlay("house", TIERS.replace("basis: assumed", ""))
    assert [cli("check", "house", *more).exit_code for more in ([], ["--strict"])] == [0, 1]


def test_rules_that_do_not_load_exit_with_2_and_the_others_are_still_checked(cli):
    overlay("house", TIERS.replace("credit_period: over", "credit_perod: over"))
    result = cli("check", "house", "2025", "--format", "json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["passed"], report["loaded"]) == (2, False, False)
    assert [(it["code"], it["line"]) for it in report["findings"]] == [("unknown-fact", 7)]
    assert list(report["methodologies"]) == ["2025"]
    assert 'Did you mean "credit_period"?' in result.stderr


def test_a_one_line_overlay_is_one_statement(cli):
    overlay("base", TIERS.replace("at least 20", "at least 15").replace("under 20", "under 15"))
    overlay("house", TIERS)
    data = json.loads(
        cli("diff", "base", "house", "--case", write("c.yaml", CASE), "--format", "json").stdout
    )
    [change] = data["changes"]
    [region] = change["regions"]
    assert region["text"] == "credit period 15 to under 20: 20% becomes 10%"
    assert region["rules_before"] == ["permanence_credit.medium"]
    assert region["rules_after"] == ["permanence_credit.short"]
    assert "entity.adjusted_leverage" in data["shown"]
    moves = {it["fact"]: it["change"] for it in data["cases"][0]["moves"]}
    assert (moves["equity_credit"], moves["credit_amount"]) == (-0.1, -10)


def test_an_edition_is_the_same_as_itself(cli):
    assert cli("diff", "2025", "2025").stdout == "From 2025 to 2025 (2): no change in meaning.\n"


@pytest.mark.parametrize(
    "arguments",
    [("diff", "2014", "2025", "--full", "--case", EXAMPLE), ("compare", EXAMPLE, "--why")],
)
def test_text_fits_the_page(cli, arguments):
    result = cli(*arguments)
    assert result.exit_code == 0
    assert "permanence_credit" in result.stdout
    assert max(map(len, result.stdout.splitlines())) <= 100


def test_why_keeps_the_other_options_of_compare(cli, tmp_path):
    overlay("house", TIERS)
    options = ("-m", "2025", "-m", "house", "--why", "--fact", "equity_credit")
    cli("compare", write("c.yaml", CASE), *options, "-o", "why.json", "--record", "record.json")
    data = json.loads((tmp_path / "why.json").read_text())
    jsonschema.validate(data, json.loads((ROOT / "schemas" / "result.schema.json").read_text()))
    [divergence] = data["why"]
    [parting] = divergence["partings"]
    assert divergence["differences"] == {"sub.equity_credit": ["sub.permanence_credit"]}
    assert parting["before"]["rules"] == ["permanence_credit.nearly_medium"]
    assert parting["after"]["rules"] == ["permanence_credit.short"]
    assert (tmp_path / "record.json").exists()
    assert "they agree" in cli("compare", "c.yaml", *options, "--as-of", "2020-12-31").stdout


def test_why_keeps_to_a_topic(cli):
    shown = cli("compare", EXAMPLE, "--why", "-m", "2005", "-m", "2014", "--topic", "leverage")
    assert "total_capital: " in shown.stdout
    assert cli("compare", EXAMPLE, "--why", "-m", "2025").exit_code == 2


def test_checking_a_rule_file_points_to_its_methodology(cli):
    result = cli("check", write("permanence.yaml", "subject: instrument\ndecisions: {}\n"))
    assert result.exit_code == 2
    assert "this is a rule file, not a methodology. Name the folder" in result.stderr


def test_a_workbook_is_no_rule_test(cli):
    cli("template", "case.xlsx")
    result = cli("test", "case.xlsx")
    assert result.exit_code == 1
    assert "case.xlsx expects nothing" in result.output
