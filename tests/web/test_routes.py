import base64
import json
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest

import notchwork
from notchwork.api.reading import case_from_bytes
from notchwork.audit import replay
from notchwork.web.app import STATIC
from notchwork.web.routes import ROUTES
from support import EXAMPLE, ROOT, write

NOTE = {"id": "note", "issuer": "top", "amount": 1000, "ranking": "subordinated"}
CASE = {
    "name": "Small group",
    "as_of": "2025-12-31",
    "entities": [{"id": "top", "type": "holding_company", "equity": 3000}],
    "instruments": [{**NOTE, "maturity": "2065-12-31", "deferral": "optional"}],
}
ON_2025 = {"case": CASE, "methodologies": ["2025"]}
SIDES = {"before": "2005", "after": "2014"}
LIST = "Id,Issuer,Amount,Ranking,Maturity\nnote,top,100,senior,03/04/2041\n"


def upload(name, text):
    return {"name": name, "content": base64.b64encode(text.encode()).decode()}


def test_every_described_route_answers_as_described(client, folder):
    opening = {"methodology": "2025", "edit": {"decision": "permanence_credit"}}
    opened = client.ask("edit/open", **opening)
    edit = {**opening, "edit": {**opening["edit"], "text": opened["text"]}}
    amending = {
        "methodology": "2025",
        "amendments": {"overlay": "ours", "set": {"leverage_cap": "15%"}},
    }
    write(folder / "old.reading.yaml", "kind: Notchwork reading")
    bodies = {
        "workspace": None,
        "vocabulary": {},
        "example": {},
        "read": upload("case.json", json.dumps(CASE)),
        "import/inspect": upload("list.csv", LIST),
        "import/finish": {**upload("list.csv", LIST), "options": {"date_order": "dmy"}},
        "readings": None,
        "reading/open": {"name": "old"},
        "reading/save": {"name": "new", "options": {"decimal": "comma"}},
        "case/open": {"file": write(folder / "old.yaml", json.dumps(CASE)).name},
        "case/save": {**ON_2025, "file": "new.yaml"},
        "draft": None,
        "draft/keep": {"work": {}, "revision": "1", "replaces": []},
        "compare": ON_2025,
        "overview": {**ON_2025, "detail": "everything"},
        "explain": {"case": CASE, "methodology": "2025", "value": "note.equity_credit"},
        "download": {**ON_2025, "kind": "record"},
        "rules": {"methodology": "2025", "basis": ["assumed"]},
        "diff": SIDES,
        "moves": {"case": CASE, **SIDES},
        "runoff": {**ON_2025, "until": "2036-12-31"},
        "headroom": {**ON_2025, "like": "note"},
        "whatif": {**ON_2025, "changes": {"redeem": ["note"]}},
        "sensitivity": {**ON_2025, "headline": True},
        "amend/open": {"methodology": "2025", "decision": "permanence_credit"},
        "amend/preview": amending,
        "amend/save": {**amending, "version": client.ask("amend/preview", **amending)["version"]},
        "edit/open": opening,
        "edit/preview": edit,
        "edit/save": {**edit, "version": opened["version"]},
    }
    paths = client.get("/openapi.json").json()["paths"]
    served = {route.path for route in client.app.app.routes} - {"/", "/openapi.json", "/static"}
    assert list(paths) == [f"/api/{name}" for name in bodies]
    assert set(paths) == served
    for (path, operations), body in zip(paths.items(), bodies.values(), strict=True):
        [(method, operation)] = operations.items()
        response = client.request(method, path, json=body)
        assert response.status_code == 200, response.text
        described = operation["responses"]["200"]["content"]["application/json"]
        jsonschema.validate(response.json(), described.get("schema", {}))
        if body is not None:
            schema = operation["requestBody"]["content"]["application/json"]["schema"]
            jsonschema.validate(body, schema)
            assert client.post(path, json={**body, "stray": 1}).status_code == 400


def test_the_manual_lists_every_route():
    manual = (ROOT / "docs/how-to/workbench.md").read_text(encoding="utf-8")
    assert [it.path for it in ROUTES if f"`{it.method} {it.path}`" not in manual] == []


@pytest.mark.parametrize(
    "content",
    [b"", b"[]", b"{}", b"\xff", b"[" * 100_000, b'{"case": {"name": NaN}}', b'{"case": 1}'],
    ids=lambda content: repr(content[:24]),
)
def test_a_bad_body_gets_a_described_refusal(client, content):
    headers = {"content-type": "application/json"}
    response = client.post("/api/compare", content=content, headers=headers)
    assert response.status_code == 400
    schema = client.get("/openapi.json").json()["components"]["schemas"]["Refusal"]
    jsonschema.validate(response.json(), schema)


def test_numbers_are_read_exactly_and_keys_only_once(client):
    def send(amount):
        text = json.dumps({**ON_2025, "kind": "case"}).replace("1000", amount)
        return client.post(
            "/api/download", content=text, headers={"content-type": "application/json"}
        )

    assert "1000.00000000000000000001" in send("1000.00000000000000000001").text
    assert 'the key \\"amount\\" is repeated' in send('1, "amount": 2').text


def test_compare_gives_what_the_command_gives(client, cli):
    case = client.ask("example")["case"]
    printed = cli("compare", EXAMPLE, "--format", "json").stdout
    assert client.ask("compare", case=case) == json.loads(printed)


def test_a_mistake_is_placed_at_its_field(client):
    case = {**CASE, "instruments": [{**NOTE, "maturity": "2041-02-30"}]}
    problem = client.refusal("overview", case=case)
    assert (problem["code"], problem["where"]) == (
        "impossible-date",
        "case.instruments[0].maturity",
    )


def test_options_settle_an_upload_and_are_not_forgotten(client):
    assert "--date-order" in client.refusal("read", **upload("list.csv", LIST))["message"]
    options = {"date_order": "dmy", "fill": {"deferral": "none"}}
    held = client.ask("read", **upload("list.csv", LIST), options=options)
    assert held["case"]["instruments"][0]["maturity"] == "2041-04-03"
    assert held["filled"] == ["note.deferral"]
    sent = {"case": held["case"], "filled": held["filled"]}
    steps = client.ask("explain", **sent, methodology="2025", value="note.deferral")["steps"]
    assert steps["note.deferral"]["origin"] == "filled"
    assert client.ask("download", **sent, kind="record")["filled"] == ["note.deferral"]


def test_the_date_of_the_figures_stays_when_time_is_moved(client):
    options = {"as_of": "2030-06-30"}
    case = client.ask("read", **upload("case.json", json.dumps(CASE)), options=options)["case"]
    record = client.ask("download", case=case, methodologies=["2025"], kind="record")
    assert (record["case"]["as_of"], record["case"]["case_date"]) == ("2030-06-30", "2025-12-31")


@pytest.mark.parametrize("kind", ["case", "case-workbook"])
def test_a_downloaded_case_reads_back(client, kind):
    override = {"subject": "note", "fact": "equity_credit", "value": "20%", "reason": "a: #b"}
    case = {**CASE, "name": 'true: "Süd" \\ Re', "overrides": [override]}
    response = client.post("/api/download", json={"case": case, "kind": kind})
    name = response.headers["content-disposition"].partition("''")[2]
    assert name.startswith("true-s%C3%BCd-re.")
    read_back = case_from_bytes(response.content, name)
    assert read_back.to_dict() == notchwork.case_from_dict(case).to_dict()


def test_a_downloaded_record_replays(client, tmp_path):
    record = client.post("/api/download", json={**ON_2025, "kind": "record"}).text
    assert replay(write(tmp_path / "record.json", record)).ok


def test_requests_at_the_same_time_get_their_own_answers(client):
    def leverage(equity):
        case = {**CASE, "entities": [{**CASE["entities"][0], "equity": equity}]}
        answer = client.ask("compare", case=case, facts=["unadjusted_leverage"])
        return answer["methodologies"]["2025"]["subjects"]["top"]["unadjusted_leverage"]["value"]

    equities = range(1000, 17_000, 1000)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(leverage, equities)) == [1000 / (1000 + it) for it in equities]


def test_rules_from_another_field_bring_their_own_form_and_example(folder, connect):
    client = connect(folder, shutil.copytree(ROOT / "examples" / "library", folder / "library"))
    subjects = client.ask("vocabulary")["subjects"]
    assert {it["plural"]: [fact["name"] for fact in it["inputs"]] for it in subjects} == {
        "readers": ["guardian"],
        "loans": ["borrower", "due", "medium"],
    }
    [block] = client.ask("overview", case=client.ask("example")["case"])["display"]["blocks"]
    assert [row["values"][0]["text"] for row in block["rows"]] == ["5", "warned", "4", "ordinary"]


def test_the_page_names_no_fact_and_no_other_site():
    editions = map(notchwork.load_methodology, notchwork.editions())
    names = {fact.name for each in editions for fact in each.facts.values() if "_" in fact.name}
    files = [path for path in STATIC.rglob("*") if path.suffix in (".js", ".html", ".css")]
    text = "".join(path.read_text(encoding="utf-8") for path in files)
    assert len(files) > 20
    assert names & set(re.findall(r"\w+", text)) == set()
    assert re.findall(r"https?:|innerHTML|insertAdjacentHTML", text) == []


def test_a_request_may_give_a_parameter_another_value(client):
    body = {"case": client.ask("example")["case"], "facts": ["cap_share"]}
    answer = client.ask("compare", **body, parameters={"leverage_cap": 0.15})["methodologies"]
    assert {it["subjects"]["harbourlight"]["cap_share"]["value"] for it in answer.values()} == {
        0.15
    }
    problem = client.refusal("compare", **body, parameters={"levrage_cap": "15%"})
    assert problem["code"] == "unknown-parameter"


def test_a_headline_rating_keeps_its_best_and_worst(client):
    case = notchwork.read_case(EXAMPLE).to_dict()
    rows = client.ask("overview", case=case, methodologies=["2025"])["display"]["headline"]
    [value] = next(row["values"] for row in rows if row["subject"] == "harbour-specialty")
    assert (value["text"], value["spread"]) == ("a- (a to bbb)", True)
