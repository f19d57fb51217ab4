import notchwork


def ratings(*overrides):
    case = {
        "as_of": "2025-01-01",
        "entities": [
            {"id": "top", "type": "holding_company"},
            {
                "id": "insurer",
                "type": "operating_company",
                "parent": "top",
                "published_icr": "bbb-",
            },
        ],
        "instruments": [{"id": "bond", "issuer": "top", "ranking": "senior"}],
        "overrides": [
            {"subject": "top", "fact": fact, "value": value, "reason": "Committee."}
            for fact, value in overrides
        ],
    }
    result = notchwork.evaluate(notchwork.case_from_dict(case))
    return [result[f"bond.rating{end}"].value for end in ("_best", "", "_worst")]


def test_an_override_closes_its_range_unless_an_end_is_overridden_too():
    assert ratings() == ["bb-", "bb-", "b+"]  # three to four notches below bbb-
    assert ratings(("icr", "bb+")) == ["bb+", "bb+", "bb+"]
    assert ratings(("icr", "bb+"), ("icr_worst", "bb")) == ["bb+", "bb+", "bb"]
