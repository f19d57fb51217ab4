"""Which rating inputs are refused, which are asked for, and how far the answers can be trusted."""

import pytest

import notchwork
from support import refusal_of

HOLDING, INSURER = {"type": "holding_company"}, {"type": "operating_company"}
MEMBER = INSURER | {"supported_by": "re", "ownership": "100%"}
GUARANTEED = MEMBER | {"support_agreement": "guarantee"}
KEPT_WELL = MEMBER | {"support_agreement": "keep_well", "agreement_is_new": True}
POOLED = MEMBER | {"support_agreement": "pool"}
LED = HOLDING | {"lead_operating_company": "re"}
BACKED = LED | {"government_support": "implicit"}


def case_of(inputs, *others, **more):
    """The company `it`, beside an insurer `re` that is rated aa, or A+."""
    entities = [{"id": "re", **INSURER, "published_icr": "aa"}, {"id": "it", **inputs}, *others]
    return notchwork.case_from_dict({"as_of": "2025-12-31", "entities": entities, **more}, "2014")


def value_of(fact, inputs, *others):
    result = notchwork.evaluate(case_of(inputs, *others), "2014", facts=[fact], engine="compiled")
    return result[f"it.{fact}"]


@pytest.mark.parametrize(
    ("inputs", "name", "refused", "accepted", "advice"),
    [
        (HOLDING, "lead_operating_company", ["other"], ["re"], "must be an insurer"),
        (HOLDING | {"sovereign_rating": "a"}, "transfer_ceiling", ["a-"], ["a"], "never below"),
        (INSURER, "transfer_ceiling", ["a"], [], "holding companies only"),
        (INSURER, "government_support", ["implicit"], ["none"], "holding companies only"),
        (INSURER, "liquidity_notches", [1], [0], "holding companies only"),
        (HOLDING, "government_support_notches", [1], [0], "only with government support"),
        (MEMBER, "explicit_support_levels", [1], [0], "only with an agreement"),
        (INSURER, "support_agreement", ["pool"], ["none"], "Name it in supported_by"),
        (MEMBER, "quota_share", ["-1%", "100.1%"], ["0%", "100%"], "from 0% to 100%"),
        (MEMBER, "regulatory_retention", ["-1%", "101%"], ["0%", "100%"], "from 0% to 100%"),
        (MEMBER, "notice_months", [-1], [0, "unlimited"], "cannot be negative"),
        (HOLDING, "liquidity_notches", [-1, "1.5", 13], [0, 12], "whole number"),
        (BACKED, "government_support_notches", [-1, "0.5", 13], [0, 12], "whole number"),
        (GUARANTEED, "explicit_support_levels", [-1, "2.5", 13], [0, 12], "whole number"),
    ],
)
def test_checks_on_a_company(inputs, name, refused, accepted, advice):
    other = {"id": "other", **HOLDING}
    for value in refused:
        message = str(refusal_of(case_of, inputs | {name: value}, other))
        assert f"it.{name}" in message
        assert advice in message
    for value in accepted:
        assert case_of(inputs | {name: value}, other).warnings == ()


@pytest.mark.parametrize("notches", [-1, "0.5", 13])
def test_notches_for_loss_absorption_are_whole(notches):
    bond = {"id": "bond", "loss_absorption_notches": notches}
    assert "whole number" in str(refusal_of(case_of, INSURER, instruments=[bond]))


def test_members_that_support_each_other_are_refused():
    other = {"id": "other", **INSURER, "supported_by": "it"}
    assert "loop" in str(refusal_of(case_of, INSURER | {"supported_by": "other"}, other))


def test_a_circle_through_a_holding_company_is_an_error_not_a_rating():
    member = MEMBER | {"standalone_fsr": "A", "importance": "integral"}
    holding = {"id": "holding", **HOLDING, "lead_operating_company": "lead"}
    lead = {"id": "lead", **member, "supported_by": "it"}
    value = value_of("fsr", member | {"supported_by": "holding"}, holding, lead)
    assert value.status == "error"
    assert "depends on itself" in value.message


def test_a_circle_of_drag_and_support_is_broken_at_the_company_with_the_supported_parent():
    """It is held to the lead, the lead to its owner, and it supports that owner."""
    member = INSURER | {"parent": "holding", "ownership": "100%", "standalone_fsr": "A"}
    holding = {"id": "holding", **HOLDING, "lead_operating_company": "lead"}
    owner = {"id": "owner", **member, "supported_by": "it", "importance": "incidental"}
    lead = {"id": "lead", **member, "parent": "owner"}
    assert value_of("fsr", member, holding, owner, lead | {"standalone_fsr": "B+"}).value == "B+"
    assert value_of("fsr", member, holding, owner, lead | {"published_fsr": "A-"}).value == "A-"


@pytest.mark.parametrize(
    ("fact", "inputs", "needs"),
    [
        ("icr", INSURER, ["published_icr"]),
        ("fsr", INSURER, ["published_icr"]),
        ("icr", HOLDING, ["lead_operating_company"]),
        ("icr", BACKED, ["government_support_notches", "sovereign_rating"]),
        ("icr", LED | {"government_support": "full_guarantee"}, ["sovereign_rating"]),
        ("fsr", INSURER | {"supported_by": "re"}, ["importance", "ownership", "standalone_fsr"]),
        ("fsr", MEMBER | {"standalone_fsr": "A"}, ["importance"]),
        ("fsr", MEMBER | {"standalone_fsr": "A+"}, []),
        ("fsr", GUARANTEED | {"standalone_fsr": "B", "importance": "integral"}, []),
        ("fsr_best", GUARANTEED | {"standalone_fsr": "A-", "importance": "integral"}, []),
        ("fsr", KEPT_WELL | {"standalone_fsr": "B", "explicit_support_levels": 2}, []),
        ("icr", POOLED | {"standalone_fsr": "A", "importance": "integral"}, []),
        (
            "fsr_best",
            GUARANTEED | {"standalone_fsr": "B++", "importance": "integral"},
            ["guarantee_enforceable", "meets_minimum_strength"],
        ),
    ],
)
def test_only_what_can_change_the_answer_is_asked_for(fact, inputs, needs):
    value = value_of(fact, inputs)
    assert value.status == ("unknown" if needs else "known")
    assert sorted(value.needs) == [f"it.{name}" for name in needs]


@pytest.mark.parametrize(
    ("insurer", "basis"),
    [
        ({"published_icr": "a"}, "stated"),
        ({"published_icr": "bb-"}, "stated"),
        ({"published_icr": "aaa"}, "inferred"),
        ({"published_icr": "b+"}, "assumed"),
        ({"published_fsr": "A-"}, "inferred"),
        ({"published_fsr": "A"}, "assumed"),
    ],
)
def test_a_holding_companys_rating_says_how_far_to_trust_it(insurer, basis):
    owned = {"id": "owned", **INSURER, "parent": "it", **insurer}
    assert value_of("icr", HOLDING, owned).basis == basis


@pytest.mark.parametrize(
    ("subject", "fact", "ranking", "expected"),
    [
        ("it", "holding_notches", "senior", "aa-"),
        ("bond", "ranking_notches", "preferred", "a-"),
        ("bond", "debt_notches", "preferred", "a-"),
        ("bond", "issue_notches", "preferred", "a-"),
        ("bond", "surplus_note_notches", "surplus_note", "a-"),
    ],
)
def test_overridden_notches_hold_at_both_ends_of_the_range(subject, fact, ranking, expected):
    """The holding company is three notches below aa, so a. Each override gives one notch."""
    case = case_of(
        LED,
        instruments=[{"id": "bond", "issuer": "it", "ranking": ranking}],
        overrides=[{"subject": subject, "fact": fact, "value": "1", "reason": "Committee."}],
    )
    result = notchwork.evaluate(case, "2014", facts=["rating"], engine="compiled")
    assert {result[f"bond.rating{end}"].value for end in ("_best", "", "_worst")} == {expected}


@pytest.mark.parametrize(
    ("fact", "inputs"),
    [
        ("icr", LED | {"liquidity_notches": 1}),
        (
            "fsr",
            GUARANTEED
            | {"standalone_fsr": "B", "importance": "incidental", "guarantee_enforceable": True}
            | {"explicit_support_levels": 1},
        ),
    ],
)
def test_a_step_that_the_case_grants_is_not_passed_off_as_the_criterias(fact, inputs):
    assert value_of(fact, inputs).basis == "assumed"
