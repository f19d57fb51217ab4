"""A case with two regimes' inputs stays open whichever of them is on show."""

import pytest


@pytest.mark.parametrize("chosen", [["solvency-ii"], ["2025"], ["2025", "solvency-ii"]])
def test_the_example_runs_under_either_regime_or_both(client, chosen):
    case = client.ask("example", methodologies=["solvency-ii"])["case"]
    shown = client.ask("overview", case=case, methodologies=chosen)["display"]
    titles = [block["title"] for block in shown["blocks"]]
    assert ("Tier of own funds" in titles) == ("solvency-ii" in chosen)
    assert ("Equity credit for leverage" in titles) == ("2025" in chosen)
