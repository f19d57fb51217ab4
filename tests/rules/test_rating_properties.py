"""What must hold of ratings in any group."""

from functools import cache

from hypothesis import given
from hypothesis import strategies as st

import notchwork

ICRS = "aaa aa+ aa aa- a+ a a- bbb+ bbb bbb- bb+ bb bb- b+ b b- ccc+ ccc ccc- cc c"
FSRS = "A++ A+ A A- B++ B+ B B- C++ C+ C C- D"
ICR, FSR = ICRS.split(), FSRS.split()
DEEPER_AND_DEEPER = [
    "senior",
    "subordinated",
    "junior_subordinated",
    "trust_preferred",
    "preferred",
]
IMPORTANCE = ["incidental", "important", "integral"]
OTHER_SUPPORT = ["net_worth_maintenance", "stop_loss", "keep_well"]
CONDITIONS = [
    "covers_run_off",
    "covers_prior_years",
    "capital_supports_rating",
    "joint_and_several",
    "pure_pool",
    "guarantee_enforceable",
    "meets_minimum_strength",
    "agreement_is_new",
]

icrs, fsrs, notches = st.sampled_from(ICR), st.sampled_from(FSR), st.integers(0, 4)
editions = st.sampled_from(["2014", "2025"])
mostly = st.sampled_from([True, True, True, False])
members = st.fixed_dictionaries(
    {
        "standalone_fsr": fsrs,
        "importance": st.sampled_from(IMPORTANCE),
        "ownership": st.sampled_from(["100%", "51%", "50%"]),
    },
    optional=dict.fromkeys(["insulated", "new_to_group", "board_control"], st.booleans()),
)
agreements = st.fixed_dictionaries(
    {
        "support_agreement": st.sampled_from(["pool", "reinsurance", "guarantee", *OTHER_SUPPORT]),
        "notice_months": st.just(12),
        "quota_share": st.just("100%"),
        "loss_caps": st.just(False),
        **dict.fromkeys(CONDITIONS, mostly),
    },
    optional={"explicit_support_levels": notches},
)
governments = st.fixed_dictionaries(
    {
        "government_support": st.sampled_from(["implicit", "explicit", "full_guarantee"]),
        "government_support_notches": notches,
        "sovereign_rating": icrs,
    }
)
ceilings = st.fixed_dictionaries({"transfer_ceiling": icrs})
terms = st.fixed_dictionaries(
    {},
    optional={
        "write_down": st.booleans(),
        "issued_through_trust": st.booleans(),
        "loss_absorption_notches": notches,
    },
)
methodology = cache(notchwork.load_methodology)


def insurer(name, **inputs):
    return {"id": name, "type": "operating_company", **inputs}


@st.composite
def groups(draw):
    """Support runs from `top` through `middle` to `insurer`, which `holding` owns."""

    def maybe(inputs):
        return draw(st.just({}) | inputs)

    holding = {"id": "holding", "type": "holding_company", "liquidity_notches": draw(notches)}
    own = {"parent": "holding", "debt_ranks_with_policyholders": draw(st.booleans())}
    return [
        insurer("top", published_icr=draw(icrs)),
        insurer("middle", supported_by="top", **draw(members), **maybe(agreements)),
        insurer("insurer", supported_by="middle", **own, **draw(members), **maybe(agreements)),
        holding | maybe(governments | ceilings),
    ]


@st.composite
def trees(draw):
    """Any shape below one holding company, whose lead is any insurer."""
    group = [{"id": "holding", "type": "holding_company"}]
    insurers = []
    for number in range(draw(st.integers(1, 5))):
        inputs = draw(members | st.fixed_dictionaries({"standalone_fsr": fsrs}))
        if "importance" in inputs and insurers and draw(st.booleans()):
            inputs |= {"supported_by": draw(st.sampled_from(insurers))}
        if not draw(mostly):
            inputs |= {"published_icr": draw(icrs)}
        parent = draw(st.sampled_from([it["id"] for it in group]))
        insurers.append(f"insurer-{number}")
        group.append(insurer(insurers[-1], parent=parent, **inputs))
    group[0]["lead_operating_company"] = draw(st.sampled_from(insurers))
    return group


def issues(shared_terms, rankings=DEEPER_AND_DEEPER):
    return [
        {"id": f"{issuer}-{ranking}", "issuer": issuer, "ranking": ranking, **shared_terms}
        for issuer in ("holding", "insurer")
        for ranking in rankings
    ]


def ranker(edition, entities, **more):
    """Gives a function from `subject.fact` to its place on its scale, where 0 is the best."""
    rules = methodology(edition)
    case = notchwork.case_from_dict({"as_of": "2025-12-31", "entities": entities, **more}, rules)
    result = notchwork.evaluate(case, rules, facts=["icr"], engine="compiled")
    return lambda name: (FSR if "fsr" in name else ICR).index(result[name].value)


def assert_ordered(rank, name):
    assert rank(f"{name}_best") <= rank(name) <= rank(f"{name}_worst")


@given(editions, groups(), terms)
def test_deeper_subordination_never_rates_higher(edition, group, shared_terms):
    rank = ranker(edition, group, instruments=issues(shared_terms))
    for issuer in ("holding", "insurer"):
        for end in ("", "_best", "_worst"):
            ranks = [rank(f"{issuer}-{ranking}.rating{end}") for ranking in DEEPER_AND_DEEPER]
            assert ranks == sorted(ranks)
            assert ranks[0] >= rank(f"{issuer}.icr{end}")


@given(editions, groups(), terms)
def test_ranges_are_ordered(edition, group, shared_terms):
    instruments = issues(shared_terms, ["senior", "preferred", "surplus_note"])
    rank = ranker(edition, group, instruments=instruments)
    for entity in group:
        assert_ordered(rank, f"{entity['id']}.icr")
    for instrument in instruments:
        assert_ordered(rank, f"{instrument['id']}.rating")
    for member in ("middle", "insurer"):
        assert_ordered(rank, f"{member}.fsr")
        assert_ordered(rank, f"{member}.member_fsr")


@given(editions, trees())
def test_ranges_are_ordered_in_a_group_of_any_shape(edition, group):
    bonds = [{"id": f"of-{it['id']}", "issuer": it["id"], "ranking": "senior"} for it in group]
    rank = ranker(edition, group, instruments=bonds)
    for entity in group:
        assert_ordered(rank, f"{entity['id']}.icr")
        assert_ordered(rank, f"of-{entity['id']}.rating")
    for member in group[1:]:
        assert_ordered(rank, f"{member['id']}.fsr")


@given(icrs, fsrs, st.booleans())
def test_drag_never_takes_an_icr_below_the_parents(parent, alone, insulated):
    member = insurer("member", parent="top", standalone_fsr=alone, insulated=insulated)
    rank = ranker("2005", [insurer("top", published_icr=parent), member])
    if FSR.index(alone) < rank("top.fsr"):
        assert rank("member.icr_worst") == ICR.index(parent)
    else:
        assert rank("member.fsr_best") == rank("member.fsr_worst") == FSR.index(alone)


@given(groups(), st.sampled_from(["insurer.icr", "holding.icr", "holding-senior.rating"]), icrs)
def test_ranges_stay_ordered_under_an_override(group, target, value):
    subject, fact = target.split(".")
    override = {"subject": subject, "fact": fact, "value": value, "reason": "A committee's view."}
    rank = ranker("2014", group, instruments=issues({}, ["senior"]), overrides=[override])
    for name in ("insurer.icr", "holding.icr", "insurer-senior.rating", "holding-senior.rating"):
        assert_ordered(rank, name)


@given(editions, groups())
def test_a_holding_companys_range_carries_into_its_debt(edition, group):
    rank = ranker(edition, group, instruments=issues({}))
    for ranking, gap in zip(DEEPER_AND_DEEPER, [0, 1, 2, 2, 2], strict=True):
        for end in ("", "_best", "_worst"):
            expected = min(rank(f"holding.icr{end}") + gap, ICR.index("c"))
            assert rank(f"holding-{ranking}.rating{end}") == expected


@given(groups())
def test_only_a_government_lifts_a_holding_company_past_its_insurer_and_none_its_ceiling(group):
    rank, holding = ranker("2014", group), group[-1]
    government = ICR.index(holding.get("sovereign_rating", "c"))
    assert rank("holding.icr_best") >= min(rank("insurer.icr_best"), government)
    assert rank("holding.icr_best") >= ICR.index(holding.get("transfer_ceiling", "aaa"))


@given(st.sampled_from(["2005", "2014", "2025"]), fsrs, members, members)
def test_implicit_support_lifts_two_levels_at_most_and_never_past_the_supporter(
    edition, top, middle, bottom
):
    group = [
        insurer("top", published_fsr=top),
        insurer("middle", supported_by="top", **middle),
        insurer("bottom", supported_by="middle", **bottom),
    ]
    rank = ranker(edition, group)
    for member in group[1:]:
        alone = FSR.index(member["standalone_fsr"])
        controlled = member["ownership"] != "50%" or member.get("board_control")
        room = {"fsr_best": 2, "fsr": 2 if member.get("insulated") else 0, "fsr_worst": 0}
        for fact, above in room.items():
            within, supporter = (rank(f"{member[it]}.{fact}") for it in ("id", "supported_by"))
            if not controlled:
                assert within == alone
            elif alone < supporter or fact == "fsr_worst":
                assert within == max(alone, supporter - above)
            else:
                assert max(alone - 2, supporter) <= within <= alone


@given(fsrs, members)
def test_a_more_important_member_never_rates_lower(top, member):
    group = [insurer(it, supported_by="top", **member | {"importance": it}) for it in IMPORTANCE]
    rank = ranker("2005", [insurer("top", published_fsr=top), *group])
    ranks = [rank(f"{importance}.fsr") for importance in IMPORTANCE]
    assert ranks == sorted(ranks, reverse=True)
