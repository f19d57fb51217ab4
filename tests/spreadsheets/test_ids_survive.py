"""Ids and names in any script come back from a workbook, and are shown, as they were written."""

import pytest

import notchwork
from support import write

NAMES = [
    "Łódź_x0041_",
    "劣後債\u3000第1回",
    "Société\u202fGénérale",
    "thin\u2009space",
    "می\u200cشود",
    "\ue000𠮷",
]


def case_of(name):
    return write(
        "case.yaml",
        f"""
        name: "{name}"
        as_of: 2025-12-31
        entities: [{{id: "{name}", equity: 3000}}]
        instruments: [{{id: "{name} 1", issuer: "{name}", amount: 100}}]
        """,
    )


@pytest.mark.parametrize("name", [*NAMES, "right\u200fto left"], ids=ascii)
def test_a_workbook_gives_back_the_same_ids(cli, name):
    cli("template", "case.xlsx", "--from", case_of(name))
    assert notchwork.read_case("case.xlsx").to_dict() == notchwork.read_case("case.yaml").to_dict()


@pytest.mark.parametrize("name", NAMES, ids=ascii)
@pytest.mark.parametrize("format_", ["table", "csv"])
def test_results_show_the_same_ids(cli, name, format_):
    shown = cli("evaluate", case_of(name), "--fact", "amount", "--format", format_).stdout
    assert f"{name} 1" in shown
