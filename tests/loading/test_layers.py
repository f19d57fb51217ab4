import pickle
import shutil
from fractions import Fraction

import pytest

import notchwork
from support import EXAMPLE, ROOT, overlay, refusal_of, write

FLAT = """
    subject: instrument
    decisions:
      permanence_credit: {formula: 1%}
"""


def permanence(methodology):
    return notchwork.evaluate(EXAMPLE, methodology)["sub-2056.permanence_credit"]


def test_an_overlay_replaces_a_decision_and_leaves_its_base_alone(tmp_path):
    base = notchwork.load_methodology("2025")
    house = notchwork.load_methodology(overlay(tmp_path, FLAT))
    assert (permanence(house).value, permanence(house).basis) == (Fraction(1, 100), "assumed")
    assert permanence(base).value == Fraction(30, 100)
    assert house.digest != base.digest


def test_an_overlay_can_extend_another_by_its_folder(tmp_path):
    overlay(tmp_path / "one", FLAT)
    two = overlay(tmp_path / "two", "subject: instrument", extends="../one", name="two")
    assert permanence(two).value == Fraction(1, 100)


def test_an_overlay_may_declare_a_fact_again(tmp_path):
    rules = "subject: instrument\nfacts:\n  credit_period: {type: number, title: Stay}"
    fact = notchwork.load_methodology(overlay(tmp_path, rules)).facts["instrument.credit_period"]
    assert (fact.title, fact.type.endless) == ("Stay", ("perpetual",))


def test_an_edit_is_seen_by_the_next_load(tmp_path):
    assert permanence(overlay(tmp_path, FLAT)).value == Fraction(1, 100)
    assert permanence(overlay(tmp_path, FLAT.replace("1%", "2%"))).value == Fraction(2, 100)


def test_carried_rules_are_marked_but_never_made_firmer():
    case = {"as_of": "2020-01-01", "instruments": [
        {"id": "plain", "ranking": "senior", "maturity": "2021-01-01"},
        {"id": "floating", "ranking": "senior", "maturity": "2021-01-01", "conversion": "mandatory",
         "fixed_conversion_ratio": False},
    ]}  # fmt: skip
    editions = notchwork.compare(notchwork.case_from_dict(case), ["2005", "2014"]).values()
    assert [it["plain.equity_credit"].basis for it in editions] == ["stated", "carried"]
    assert [it["floating.equity_credit"].basis for it in editions] == ["assumed", "assumed"]


def test_the_digest_follows_content_not_place_or_comments(tmp_path):
    shutil.copytree(ROOT / "rules", tmp_path / "copy")
    shipped, file = notchwork.load_methodology("2025"), tmp_path / "copy/2025/hybrid-credit.yaml"
    text = file.read_text(encoding="utf-8")
    file.write_bytes(("# A comment\n" + text).replace("\n", "\r\n").encode())
    assert notchwork.load_methodology(file.parent).digest == shipped.digest
    write(file, text.replace("value: 30,", "value: 31,"))
    assert notchwork.load_methodology(file.parent).digest != shipped.digest


def test_all_mistakes_are_reported_in_one_go(tmp_path):
    rules = """
        subject: instrument
        decisions:
          permanence_credit:
            rules:
              - {id: a, when: {credit_perod: over 30}, then: 30%}
              - {id: b, when: {ranking: senoir}, then: 20%, basis: sated}
          baseline_credit: {formula: amount + 5%, notes: x}
    """
    error = refusal_of(notchwork.load_methodology, overlay(tmp_path, rules))
    assert [(it.place.line, it.code) for it in error.diagnostics] == [
        (5, "unknown-fact"),
        (6, "unknown-value"),
        (6, "unknown-value"),
        (7, "wrong-type"),
        (7, "unknown-key"),
    ]
    assert 'rules.yaml:5:24: unknown fact "credit_perod". Did you mean "credit_period"?' in str(
        error
    )


def test_a_methodology_cannot_be_changed_and_can_be_pickled():
    methodology = notchwork.load_methodology("2025")
    with pytest.raises(TypeError):
        methodology.decisions.clear()
    assert permanence(pickle.loads(pickle.dumps(methodology))).value == Fraction(30, 100)
