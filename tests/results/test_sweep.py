from datetime import date

import pytest

from notchwork.results.result import Result
from notchwork.results.sweep import TIME, Sweep
from support import evaluate_items, item_rules


@pytest.mark.parametrize(
    "formula",
    [
        "abs(left)",
        "min(left, 0)",
        "max(left, 0)",
        "floor(left / 9)",
        "if(left > 0, 1, 1)",
        "if(left in [0], 1, 1)",
        "if(left in [0, blank], 1, 1)",
    ],
)
def test_branches_change_just_where_a_formula_turns(formula):
    rules = item_rules(f"""
        facts: {{blank: {{type: number}}, left: {{type: number}}, out: {{type: number}}}}
        decisions: {{left: {{formula: "days(as_of, 2025-01-03)"}}, out: {{formula: "{formula}"}}}}
    """)
    start = Result.of(evaluate_items(rules, {}).case, rules, notes_branches=True)
    sweep = Sweep(start, ["item.out"], [TIME])
    two, one, none, past, long_past = (
        sweep.branches(sweep.at(as_of=date(2025, 1, day))) for day in range(1, 6)
    )
    assert two == one != past == long_past
    assert none != past
    assert (none == one) == formula.startswith("floor")
