"""The engine knows nothing about insurance."""

import ast
import re

import notchwork
from notchwork.loading.library import load_shipped
from support import ROOT

LIBRARY = ROOT / "examples" / "library"


def test_a_methodology_from_another_field_runs(cli):
    result = notchwork.evaluate(LIBRARY / "case.yaml", LIBRARY)
    assert result["card-2.household_fees"].value == 4  # 8 days at 0.50
    assert result["card-1.household_fees"].value == 5  # and 10 days at 0.10
    shown = cli("evaluate", LIBRARY / "case.yaml", "-m", LIBRARY).stdout
    assert re.search(r"card-1\n +Household fees +5\n +Standing +warned\n", shown)


def test_no_name_from_the_criteria_stands_in_the_engine():
    names = set()
    for edition in load_shipped():
        for fact in (it for it in edition.facts.values() if not it.implicit):
            names.update(name for name in (fact.name, *fact.type.choices) if "_" in name)
    found = [
        (path.name, word)
        for path in (ROOT / "engine").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
        for word in re.findall(r"\w+", node.value)
        if word in names
    ]
    assert len(names) > 100
    assert found == []


def test_the_engine_does_not_name_the_second_regime():
    texts = {path.name: path.read_text(encoding="utf-8") for path in ROOT.glob("engine/**/*.py")}
    assert [
        name for name, text in texts.items() if re.search(r"(?i)solvency|\b[sm]cr\b", text)
    ] == []
