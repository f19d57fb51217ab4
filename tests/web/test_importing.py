"""The routes behind the import of a register."""

import base64
import io
import json
import re

import openpyxl
import pytest

from notchwork import read_case
from support import write
from web.browsing import GROUP

HEAD = "Id,Issuer,Amount,Ranking,Maturity\n"
ROW = "loan,top,100,senior,2041-04-03\n"
DATED = {"as_of": "2025-12-31"}
IN_USD = {**GROUP, "currency": "USD", "scale": "millions"}


def sent(content, name="list.csv", **options):
    content = content.encode() if isinstance(content, str) else content
    encoded = base64.b64encode(content).decode()
    return {"name": name, "content": encoded, "methodologies": ["2025"], "options": options}


def inspected(client, *file, **options):
    return client.ask("import/inspect", **sent(*file, **options))["display"]


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("a b,c d\n1,2\n", {}, "Choose the row of headings"),
        (HEAD + ROW + ROW, {}, "loan"),
        (HEAD + ROW + ",top,5,,\n", {}, 'has no "Id"'),
        (HEAD + ROW, {"header_rows": [9]}, "Choose the row of headings"),
        (HEAD + ROW.replace("100", '"1,234.5"'), {"decimal": "comma"}, "fit a decimal comma"),
        (HEAD + ROW.replace("2041-04-03", "25/12/2041"), {"date_order": "mdy"}, "month coming"),
        (HEAD + ROW.replace("04-03", "02-30"), {}, "Maturity of loan: "),
        (HEAD + ROW, {"leave_out": {"Id": ["--gone_x"]}}, 'No row has "--gone_x".'),
        (HEAD + ROW.replace("100", "-5"), {}, "Amount of loan is -5"),
        (HEAD + ROW, {"leave_out": {"Id": ["loan"]}}, "Every row is left out"),
        (HEAD + ROW, {"columns": {"Gone": "amount"}}, "Undo that"),
        (HEAD + ROW, {"rates": {"EUR": "1.1"}}, "Give the currency"),
        (HEAD + ROW.replace("100", "EUR 100"), {"currency": "USD"}, "Give the rates"),
        ("Id,Amount,Ranking,First cal\na,1,senior,2030-01-01\n", {}, "did you mean First call"),
        ("Amount,Ranking\n1,senior\n", {}, "Name or id"),
        ("Id,Amount,Issuer equity\na,1,5\n", {}, "Fill in blanks"),
    ],
)
def test_what_is_said_names_no_option_and_no_input(client, text, options, said):
    problems = inspected(client, text, **options)["problems"]
    messages = " ".join(f"{it['where']} {it['message']}" for it in problems)
    assert said in messages
    assert not re.search(r"--[a-z]|[a-z]_[a-z]", re.sub(r'"[^"]*"', "", messages))


def test_a_remedy_settles_its_problem(client):
    text = HEAD + ROW + ROW
    [remedy] = inspected(client, text, **DATED)["problems"][0]["remedies"]
    [tally] = inspected(client, text, **DATED, **remedy["options"])["tallies"]
    assert (tally["count"], tally["sum"]) == ("2 instruments", "200")


def test_amounts_that_name_no_scale_are_offered_one(client):
    text = "Id,Issuer,Amount ($m),Equity\nloan,top,100,900\n"
    [problem] = inspected(client, text, **DATED)["problems"]
    assert [it["options"] for it in problem["remedies"]] == [
        {"scale": "millions"},
        {"scale": "units"},
    ]
    assert not inspected(client, text, **DATED, scale="units")["problems"]


def test_a_row_is_left_out_by_a_text_that_no_other_has_even_far_down(client):
    rows = "".join(f"n{it},top,1,senior,2041-04-03\n" for it in range(300))
    text = HEAD + ROW.replace("loan", "n299").replace("100", "7") + rows
    [grid] = inspected(client, text, number_rows=True)["grids"]
    assert [it["handle"] for it in grid["rows"][1:3]] == [["Amount", "7"], ["Id", "n0"]]
    assert len(grid["rows"]) + grid["not_shown"] == 302
    found = inspected(client, text, leave_out={"Amount": ["7"]})
    assert found["tallies"][0]["sum"] == "300"
    row = found["grids"][0]["rows"][1]
    assert (row["reason"], row["handle"]) == ("your choice", ["Amount", "7"])


def test_a_workbook_offers_its_sheets(client):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for sheet in (book.active, book.create_sheet("Last year")):
        sheet.append(["Id", "Amount", "Ranking"])
        sheet.append(["loan", len(sheet.title), "senior"])
    book.save(stream)
    found = inspected(client, stream.getvalue(), "book.xlsx")
    assert found["sheets"] == ["Sheet", "Last year"]
    assert "Tick those to read" in found["problems"][0]["message"]
    found = inspected(client, stream.getvalue(), "book.xlsx", sheets=["Last year"])
    assert ([it["sheet"] for it in found["grids"]], found["tallies"][0]["sum"]) == (
        ["Last year"],
        "9",
    )


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04 broken", b"\x00\x01\x02", b"{"])
def test_a_file_that_is_no_list_says_so(client, content):
    answer = client.ask("import/inspect", **sent(content, "file.xlsx"))
    assert not answer["ok"]
    assert answer["display"]["problems"][0]["severity"] == "error"


def added(client, case, text, agreed=(), **options):
    body = sent(text, **options) | dict.fromkeys(agreed, True)
    return client.ask("import/finish", **body, case=case)


def total_capital(client, answer):
    body = {"case": answer["case"], "methodology": "2025", "value": "top.total_capital"}
    return client.ask("explain", **body)["steps"]["top.total_capital"]["value"]


def test_a_list_in_other_money_is_worth_the_same_in_the_case(client):
    case = {**IN_USD, "exchange_rates": {"EUR": "1.25"}}
    answer = added(
        client, case, HEAD + ROW.replace("100", "80000"), currency="EUR", scale="thousands"
    )
    assert float(total_capital(client, answer)) == 3000 + 1000 + 80 * 1.25
    assert answer["reading_warnings"] == []


def test_money_that_either_side_leaves_unsaid_is_asked_about_or_remarked_on(client):
    body = sent(HEAD + ROW, currency="EUR", scale="millions")
    assert client.refusal("import/finish", **body, case=GROUP)["code"] == "money-unsaid"
    case = client.ask("import/finish", **body, case=GROUP, same_money=True)["case"]
    assert (case["currency"], case["scale"]) == ("EUR", "millions")
    assert case["instruments"][1]["amount"] == "100"
    warnings = added(client, IN_USD, HEAD + ROW)["reading_warnings"]
    assert [it["message"].split()[-1] for it in warnings] == ["USD.", "millions."]


def test_dollars_are_not_taken_for_the_euros_of_the_case(client):
    case = {**IN_USD, "currency": "EUR", "exchange_rates": {"USD": "0.8"}}
    answer = added(client, case, "In millions of dollars\n" + HEAD + ROW)
    assert answer["case"]["instruments"][1]["amount"] == "USD 100"
    assert float(total_capital(client, answer)) == 3000 + 1000 + 100 * 0.8


def test_a_rate_that_is_still_lacking_is_asked_for_in_the_form_until_it_is_given(client):
    answer = added(client, IN_USD, HEAD + ROW, currency="EUR", scale="millions")
    body = {key: answer[key] for key in ("case", "reading_warnings")} | {"methodologies": ["2025"]}
    [warning] = client.ask("overview", **body)["warnings"]
    assert warning["message"].endswith("is unknown. Give them under Exchange rates.")
    body["case"]["exchange_rates"] = {"EUR": "1.1"}
    assert client.ask("overview", **body)["warnings"] == []


def test_the_case_keeps_its_values_and_warnings_unless_told(client):
    body = sent(HEAD + "note,top,900,subordinated,2065-12-31\n") | {"case": GROUP}
    assert client.refusal("import/finish", **body)["code"] == "already-in-case"
    earlier = {"code": "unused-columns", "where": "old.csv", "message": "Columns not used."}
    answer = client.ask("import/finish", **body, replace=True, reading_warnings=[earlier])
    assert answer["case"]["instruments"] == [{**GROUP["instruments"][0], "amount": "900"}]
    assert [it["code"] for it in answer["reading_warnings"]] == ["unused-columns", "list-added"]


def test_a_saved_reading_serves_the_commands_and_holds_no_date_or_rate(client, folder):
    lasting = {"columns": {"Book": "amount"}, "currency": "USD", "header_rows": [1]}
    options = {**lasting, **DATED, "rates": {"EUR": "1.1"}}
    saved = client.ask("reading/save", name="Q", options=options)
    assert client.get("/api/readings").json()["names"] == ["Q"]
    assert client.ask("reading/open", name="Q")["options"] == lasting
    path = write(folder / "list.csv", "Id,Book\nloan,7\n")
    case = read_case(path, "2025", reading=folder / saved["file"])
    assert case.to_dict()["instruments"] == [{"id": "loan", "amount": "7"}]


def test_a_reading_replaces_only_a_reading_and_only_when_told(client, folder):
    client.ask("reading/save", name="Q", options={"decimal": "comma"})
    assert client.refusal("reading/save", name="Q", options={})["code"] == "file-exists"
    client.ask("reading/save", name="Q", options={"decimal": "point"}, replace=True)
    assert client.ask("reading/open", name="Q")["options"] == {"decimal": "point"}
    other = write(folder / "notes.reading.yaml", json.dumps(GROUP))
    client.refusal("reading/save", name="notes", options={}, replace=True)
    assert json.loads(other.read_text()) == GROUP


def test_readings_stay_in_the_working_folder(client, folder):
    outside = write(folder.parent / "out.reading.yaml", "kind: Notchwork reading\n")
    (folder / "link.reading.yaml").symlink_to(outside)
    assert client.get("/api/readings").json()["names"] == []
    for name, code in (("../out", "bad-file-name"), ("link", "outside-folder")):
        assert client.refusal("reading/open", name=name)["code"] == code
        assert client.refusal("reading/save", name=name, options={}, replace=True)["code"] == code
    assert outside.read_text() == "kind: Notchwork reading\n"
    client.refusal("import/inspect", 400, **sent(HEAD + ROW, reading=str(outside)))
