import json
from fractions import Fraction

import pytest

from notchwork.planning import whatif
from planning_support import PREFERRED, SUB, case_of, ferry
from support import EXAMPLE, refusal_of, write


def effects(case, changes, methodology="2025", facts=("common_equity",)):
    [found] = whatif(case, changes, methodology, facts=facts).values()
    return {
        f"{it.subject}.{it.fact}": tuple(side and side.value for side in (it.before, it.after))
        for it in found
    }


def test_a_new_hybrid_calls_an_old_one():
    new = {"id": "new", "like": "sub", "with": {"amount": 600, "maturity": "2065-12-31"}}
    found = effects(case_of(SUB), {"issue": [new], "redeem": ["sub"]})
    assert found["co.hybrid_credit"] == (250, 360)
    assert found["co.adjusted_leverage"] == (Fraction(250, 3500), Fraction(240, 3600))
    assert found["sub.equity_credit"] == (Fraction(1, 2), None)
    assert found["new.equity_credit"] == (None, Fraction(3, 5))


@pytest.mark.parametrize("ranking", ["preferred", "surplus_note"])
@pytest.mark.parametrize(
    ("changes", "capital"),
    [
        ({"redeem": ["pref"]}, 2700),
        ({"redeem": [{"id": "pref", "part": 100}]}, 2900),
        ({"issue": [{"id": "new", "like": "pref"}]}, 3300),
        ({"issue": [{"id": "new", "like": "pref", "with": {"included_in_equity": True}}]}, 3300),
        ({"change": {"pref": {"amount": 350}}}, 3050),
        ({"change": {"pref": {"ranking": "senior"}}}, 3000),
    ],
)
def test_common_equity_holds_still(ranking, changes, capital):
    found = effects(case_of({**PREFERRED, "ranking": ranking}, methodologies="2025"), changes)
    assert found["co.common_equity"] == (2700, 2700)
    assert found["co.total_capital"] == (3000, capital)


def test_an_insurers_new_preferred_share_adds_to_its_2005_surplus():
    case = case_of(PREFERRED, company={"type": "operating_company"})
    changes = {"issue": [{"id": "new", "like": "pref"}]}
    found = effects(case, changes, "2005", ["operating_company_leverage"])
    assert found["co.operating_company_leverage"] == (Fraction(300, 3000), Fraction(600, 3300))


def test_redeeming_an_unknown_amount_leaves_equity_unknown():
    found = effects(case_of({**PREFERRED, "amount": None}), {"redeem": ["pref"]})
    assert found["co.total_capital"] == (None, None)


def test_giving_a_missing_input_is_no_transaction():
    found = effects(case_of({**PREFERRED, "amount": None}), {"change": {"pref": {"amount": 300}}})
    assert found["co.common_equity"] == (None, 2700)


def test_any_input_can_be_changed_or_left_out():
    found = effects(case_of(SUB), {"change": {"co": {"equity": 500}, "sub": {"deferral": None}}})
    assert found["co.unadjusted_leverage"] == (Fraction(1, 7), Fraction(1, 2))
    assert found["sub.equity_credit"] == (Fraction(1, 2), None)


def test_an_override_goes_with_what_is_redeemed():
    override = {"subject": "sub", "fact": "equity_credit", "value": "10%", "reason": "Tender."}
    found = effects(case_of(SUB, overrides=[override]), {"redeem": ["sub"]})
    assert found["co.hybrid_credit"] == (50, 0)


def test_another_field():
    case, rules = ferry()
    changes = {"issue": [{"id": "nuts", "with": {"aboard": "ark", "weight": 4}}]}
    assert effects(case, changes, rules, ())["ark.load"] == (10, 14)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, "nothing is changed"),
        ({"isue": []}, 'Did you mean "issue"?'),
        ({"issue": [{"id": "sub"}]}, "already used"),
        ({"issue": [{"id": "new", "with": {"amount": 5}}]}, "needs its issuer"),
        ({"redeem": ["co"]}, "no entity can be issued or redeemed"),
        ({"redeem": ["sub", "sub"]}, "redeemed twice"),
        ({"redeem": [{"id": "sub", "part": 501}]}, "its amount is 500"),
        ({"change": {"sub": {"amont": 1}}}, 'Did you mean "amount"?'),
        ({"change": {"sub": {"amount": -1}}}, "changes.change.sub.amount: sub.amount is -1"),
        ({"change": {"sub": {"equity_credit": "5%"}}}, "worked out by the rules"),
    ],
)
def test_refusals(changes, message):
    case = case_of(SUB, methodologies="2025")
    assert message in str(refusal_of(whatif, case, changes, "2025"))


def test_options_and_a_file_say_the_same(cli):
    text = """
        issue: [{id: new, like: sub-2056, with: {amount: 100}}]
        redeem: [{id: preferred-a, part: 50}]
        change: {harbourlight: {intangibles: 0}}
    """
    common = ("whatif", EXAMPLE, "-m", "2025", "--format", "json")
    by_file = cli(*common, write("plan.yaml", text))
    by_options = cli(
        *common,
        *("--issue", "new like=sub-2056 amount=100", "--redeem", "preferred-a=50"),
        *("--change", "harbourlight.intangibles=0"),
    )
    assert by_file.stdout == by_options.stdout
    listed = json.loads(by_file.stdout)["methodologies"]["2025"]["effects"]
    assert next(it for it in listed if it["fact"] == "total_capital")["difference"] == 50


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("--issue", "amount=5"), "--issue: cannot read"),
        (("--issue", "new 'open"), "--issue: cannot read"),
        (("--change", "equity=5"), "--change: cannot read"),
        (("--redeem", "sub-2065"), 'Did you mean "sub-2056"?'),
        (("plan.yaml",), "plan.yaml:2:"),
    ],
)
def test_mistakes_on_the_command_line_are_placed(cli, arguments, message):
    write("plan.yaml", "change:\n  sub-2056: {maturity: soon}\n")
    result = cli("whatif", EXAMPLE, "-m", "2025", *arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_changes_are_spelt_as_freely_as_a_case():
    new = {"id": "new", "like": "sub", "with": {"amount": "1,000.5", "maturity": "Perpetual"}}
    changes = {"issue": [new], "redeem": [{"id": "sub", "part": "0.125"}]}
    assert effects(case_of(SUB), changes)["co.total_capital"] == (3500, Fraction("4500.375"))


def changed_by(cli, *options):
    """Total capital after a change to equity of 3.5 and debt of 1.125."""
    listed = (
        "Name;Issuer;Equity;Amount;Ranking;Maturity\nNotes 2055;Acme;3.5;1.125;senior;2055-03-25\n"
    )
    case = write("list.csv", listed.replace(".", ",") if "comma" in options else listed)
    result = cli(
        "whatif", case, "-m", "2025", "--as-of", "2025-12-31", "--format", "json", *options
    )
    if result.exit_code:
        return result.stderr
    effects = json.loads(result.stdout)["methodologies"]["2025"]["effects"]
    return next(it["after"]["value"] for it in effects if it["fact"] == "total_capital")


@pytest.mark.parametrize(
    ("options", "capital"),
    [
        (("--change", "Acme.equity=4,5"), 5.625),
        (("--change", "Acme.equity=4,5", "--change", "Notes 2055.amount = 1,375"), 5.875),
        (("--change", "Acme.equity=2.500", "--decimal", "comma"), 2501.125),
        (("--change", "Acme.equity=2,500", "--decimal", "comma"), 3.625),
        (("--change", "Acme.equity=2,500", "--decimal", "point"), 2501.125),
        (("--redeem", "Notes 2055=1,000", "--decimal", "comma"), 3.625),
        (("--change", "Notes 2055.maturity=03/04/2060", "--date-order", "dmy"), 4.625),
        (("--issue", "new like=Notes 2055 ranking=Jr Subordinated amount=2"), 6.625),
    ],
)
def test_changes_are_read_as_written_and_leave_the_case_as_it_was(cli, options, capital):
    assert changed_by(cli, *options) == capital


def test_the_case_does_not_settle_a_decimal_mark_in_the_changes(cli):
    assert "Add --decimal" in changed_by(cli, "--change", "Acme.equity=2,500")
