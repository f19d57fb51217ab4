"""Saving cases and drafts, and what travels with a case into its downloads."""

import base64
import io
import json
import os
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import notchwork
from notchwork.base.diagnostics import Problems
from notchwork.documents.nodes import plain
from notchwork.documents.yaml_reader import read_yaml
from notchwork.web.drafts import Draft
from notchwork.web.yaml_editing import edited
from support import EXAMPLE, refusal_of, write
from web.browsing import GROUP

ON_2025 = {"methodologies": ["2025"]}
FILE = """\
# Agreed with the auditors.
name: Small group
as_of: 2025-12-31
entities:
  - {id: top, type: holding_company, equity: "3,000.0"}  # before dividends
instruments:
  # The oldest.
  - id: note
    issuer: top
    amount: 1000  # nominal
    ranking: Subordinated
    maturity: 2065-12-31  # or so
expect:
  "2025": {top: {total_capital: 4000}}
"""
WHATIF = {
    "name": "Spring tap",
    "changes": {"issue": [{"id": "tap", "like": "note", "with": {"amount": "500"}}]},
}


def opened(client, name):
    answer = client.ask("case/open", file=name, **ON_2025)
    return {key: answer[key] for key in ("case", "file", "version", "whatifs")} | ON_2025


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_saving_keeps_comments_spellings_and_line_ends(client, folder, ending):
    path = folder / "group.yaml"
    path.write_bytes(FILE.replace("\n", ending).encode())
    body = opened(client, "group.yaml")
    body["case"]["instruments"][0] |= {"amount": "1200", "deferral": "optional"}
    del body["case"]["instruments"][0]["maturity"]
    body["case"]["instruments"].append({"id": "bond", "amount": "5", "issuer": "top"})
    client.ask("case/save", **body)
    wanted = FILE.replace("1000  #", "1200  #").replace(
        "    maturity: 2065-12-31  # or so\n",
        "    # or so\n    deferral: optional\n  - id: bond\n    amount: 5\n    issuer: top\n",
    )
    assert sorted(path.read_bytes().decode().split(ending)) == sorted(wanted.split("\n"))


def test_saving_what_was_opened_changes_no_byte(client, folder):
    path = write(folder / "group.yaml", text := EXAMPLE.read_text("utf-8"))
    client.ask("case/save", **opened(client, "group.yaml"))
    assert path.read_text("utf-8") == text


def test_currencies_and_rough_dates_are_saved_as_they_were_written(client, folder):
    text = (
        "as_of: 2025-12-31\ncurrency: USD\nexchange_rates: {EUR: 1.08}  # at the year end\n"
        "instruments:\n  - {id: a, amount: 500, currency: EUR, maturity: 2051}\n"
    )
    path = write(folder / "group.yaml", text)
    body = opened(client, "group.yaml")
    body["case"]["exchange_rates"] = {"EUR": "1.125"}
    client.ask("case/save", **body)
    assert path.read_text("utf-8") == text.replace("1.08", "1.125")
    client.ask("case/save", case=body["case"], file="copy.yaml", **ON_2025)
    assert (
        notchwork.read_case(folder / "copy.yaml").to_dict() == notchwork.read_case(path).to_dict()
    )


def test_an_edit_never_spreads_through_an_alias(client, folder):
    text = "as_of: 2025-12-31\ninstruments:\n  - {id: a, amount: &x 5}\n  - {id: b, amount: *x}\n"
    path = write(folder / "group.yaml", text)
    body = opened(client, "group.yaml")
    body["case"]["instruments"][1]["amount"] = "6"
    assert client.refusal("case/save", **body)["code"] == "unusual-layout"
    assert path.read_text("utf-8") == text


def test_nothing_is_replaced_unasked_and_only_a_case_when_asked(client, folder):
    path, rules = write(folder / "group.yaml", FILE), write(folder / "rules.yaml", "subject: x\n")
    body = opened(client, "group.yaml")
    write(path, FILE + "# Meanwhile.\n")
    assert client.refusal("case/save", 409, **body)["code"] == "changed-meanwhile"
    assert client.refusal("case/save", case=GROUP, file="group.yaml")["code"] == "file-exists"
    assert client.refusal("case/save", case=GROUP, file="rules.yaml", replace=True)
    assert (path.read_text("utf-8"), rules.read_text("utf-8")) == (
        FILE + "# Meanwhile.\n",
        "subject: x\n",
    )


@pytest.mark.parametrize(
    "name",
    [
        "../out.yaml",
        "{outside}",
        "a/b.yaml",
        "..\\out.yaml",
        "link.yaml",
        "a.py",
        "methodology.yaml",
        "a\0.yaml",
    ],
)
def test_no_case_is_read_or_saved_outside_the_folder(client, folder, name):
    outside = write(folder.parent / "out.yaml", FILE)
    (folder / "link.yaml").symlink_to(outside)
    name = name.format(outside=outside)
    for route, more in (("case/open", {}), ("case/save", {"case": GROUP, "replace": True})):
        assert client.refusal(route, file=name, **more)["code"] in (
            "bad-file-name",
            "outside-folder",
        )
    assert client.get("/api/workspace").json()["case_files"] == []
    assert outside.read_text("utf-8") == FILE


def test_a_draft_is_private_and_replaces_only_what_its_writer_has_seen(tmp_path):
    path = tmp_path / "drafts" / "one.json"
    Draft(path).keep({"n": 1}, "a", [])
    assert "another tab" in str(refusal_of(Draft(path).keep, {"n": 2}, "b", ["earlier"]))
    assert Draft(path).read() == {"revision": "a", "work": {"n": 1}}
    assert os.name == "nt" or path.parent.stat().st_mode & 0o077 == 0


def text_of(content):
    if not content.startswith(b"PK"):
        return content.decode()
    return str([list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))])


@pytest.fixture
def listed(client):
    text = "Id,Issuer,Amount,Ranking,Maturity,Lock-up\nnote,top,100,senior,2041-04-03,yes\n"
    held = client.ask(
        "read", name="list.csv", content=base64.b64encode(text.encode()).decode(), **ON_2025
    )
    return {key: held[key] for key in ("case", "filled", "reading_warnings")} | ON_2025


@pytest.mark.parametrize("kind", ["case", "case-workbook", "results-workbook", "report", "record"])
def test_every_download_holds_the_warnings_and_the_what_ifs(client, listed, kind):
    response = client.post("/api/download", json={**listed, "kind": kind, "whatifs": [WHATIF]})
    text = text_of(response.content)
    assert (response.status_code, "Lock-up" in text, "Spring tap" in text) == (200, True, True)
    if kind == "record":
        assert notchwork.audit.replay(json.loads(text)).ok


def test_a_saved_case_brings_back_its_warnings_and_what_ifs(client, listed):
    client.ask("case/save", **listed, file="list.yaml", whatifs=[WHATIF])
    again = client.ask("case/open", file="list.yaml", **ON_2025)
    assert (again["whatifs"], again["reading_warnings"]) == ([WHATIF], listed["reading_warnings"])


@pytest.mark.parametrize(("kind", "name"), [("case", "a.yaml"), ("case-workbook", "a.xlsx")])
def test_commands_repeat_the_warnings_of_a_saved_case(client, cli, listed, kind, name):
    Path(name).write_bytes(client.post("/api/download", json={**listed, "kind": kind}).content)
    for options in ((), ("--format", "json")):
        assert "Lock-up" in cli("evaluate", name, "--fact", "equity_credit", *options).stdout


def test_saving_again_keeps_each_warning_once_until_it_is_dropped(client, listed):
    saved = client.ask("case/save", **listed, file="list.yaml")
    listed["case"]["instruments"][0]["amount"] = "200"
    for kept in (listed["reading_warnings"], []):
        body = listed | {"reading_warnings": kept, "version": saved["version"]}
        saved = client.ask("case/save", **body, file="list.yaml")
        assert client.ask("case/open", file="list.yaml", **ON_2025)["reading_warnings"] == kept


def test_a_what_if_can_be_downloaded_as_if_it_were_done(client):
    body = {"case": GROUP, **ON_2025, "kind": "record", "as_if": WHATIF}
    case = client.ask("download", **body)["case"]
    assert case["name"] == "Small group, after Spring tap"
    assert [it["amount"] for it in case["instruments"]] == ["1000", "500"]


WORDS = st.sampled_from(["a", "b c", "x: y", "#z", "", "- d", "é", True])
KEYS = st.sampled_from(["id", "k", "m", "n"])
DATA = st.recursive(
    WORDS, lambda it: st.lists(it, max_size=3) | st.dictionaries(KEYS, it, max_size=3), max_leaves=8
)


@given(st.lists(st.dictionaries(KEYS, DATA, min_size=1), min_size=2, max_size=2))
def test_an_edited_text_says_what_is_wanted_and_keeps_every_comment(documents):
    before, after = documents
    lines = edited("", "a.yaml", [before]).splitlines()
    text = "".join(f"{line}  # remark {at};\n" for at, line in enumerate(lines))
    result = edited(text, "a.yaml", [after])
    assert plain(read_yaml(result, "a.yaml", Problems())) == [after]
    assert [at for at in range(len(lines)) if f"# remark {at};" not in result] == []
