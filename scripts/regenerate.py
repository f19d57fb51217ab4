"""Rewrites the files that are generated from the vocabulary: `python scripts/regenerate.py`."""

import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

INPUTS_PREFACE = """\
# Inputs

<!-- Generated from rules/ by `python scripts/regenerate.py`. Edit the rules, not this page. -->

Every field that a case can give, beside each subject's `id`. Money is in the case's
[currency and scale](../how-to/cases.md#currencies) unless it names others.
Write a date as `2041-07-01` and a percent as `12.5%`.

"If left out" gives the default, a value or a formula. An input that is *unknown* is asked for only
where it could change a result. One that is *not applicable* is never asked for. "Used by" names the
methodologies whose rules read it. For your own rules, run
`notchwork rules --inputs -m FOLDER --format markdown`.
"""


def generated_files() -> dict[str, str]:
    from notchwork.authoring.editor_schemas import case_schema
    from notchwork.loading.library import load_shipped
    from notchwork.render.json import json_text
    from notchwork.render.markdown.rulebook import input_reference

    shipped = load_shipped()
    return {
        "docs/reference/inputs.md": "\n".join([INPUTS_PREFACE, *input_reference(shipped)]),
        "schemas/case.schema.json": json_text(case_schema(shipped)),
    }


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "engine"))  # this checkout's rules, whatever is installed
    from notchwork.documents.saving import ANYTHING, save

    for name, text in generated_files().items():
        save(ROOT / name, text, ANYTHING)
        print(name)
