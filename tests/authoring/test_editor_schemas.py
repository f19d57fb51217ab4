import runpy

import pytest
from jsonschema import Draft202012Validator

import notchwork
from notchwork.authoring.discovery import find_tests
from notchwork.authoring.editor_schemas import editor_schemas
from notchwork.base import resources
from notchwork.base.diagnostics import Problems
from notchwork.documents.schemas import load_schema
from notchwork.documents.yaml_reader import read_yaml
from support import EXAMPLE, ROOT

CASES = Draft202012Validator(load_schema("case"))


def test_generated_files_are_current():
    generated = runpy.run_path(str(ROOT / "scripts" / "regenerate.py"))["generated_files"]()
    stale = [name for name, text in generated.items() if (ROOT / name).read_text("utf-8") != text]
    assert not stale, "The vocabulary has changed. Run: python scripts/regenerate.py"


def test_the_case_schema_is_sound_and_accepts_the_shipped_cases():
    Draft202012Validator.check_schema(CASES.schema)
    CASES.validate(notchwork.read_case(EXAMPLE).to_dict())
    for path in [EXAMPLE, *find_tests([resources.RULES])]:
        [case] = read_yaml(path.read_text(encoding="utf-8"), "", Problems())
        CASES.validate({key: value for key, value in case.items() if key != "expect"})


@pytest.mark.parametrize(
    "fields",
    [
        {"rankng": "senior"},
        {"ranking": "senor"},
        {"maturity": "1/7/2041"},
        {"maturity": "never"},
        {"amount": "10%"},
        {"cumulative": "yes"},
        {"equity_credit": "10%"},
    ],
)
def test_the_case_schema_is_closed(fields):
    assert CASES.is_valid({"instruments": [{"id": "a", "maturity": "perpetual"}]})
    assert not CASES.is_valid({"instruments": [{"id": "a", **fields}]})


def test_the_rule_file_schema_accepts_the_shipped_rules():
    methodology = notchwork.load_methodology()
    schema = editor_schemas(methodology)["rule-file"]
    validator = Draft202012Validator(schema)
    for file in methodology.bundle[0].files:
        for document in read_yaml(file.text, file.label, Problems()):
            validator.validate(
                {key: document[key] for key in {"subject", "decisions"} & {*document}}
            )
