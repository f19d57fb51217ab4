"""The same through GoRules ZEN's batch call. The rule comes back as an output, not by its trace."""

import zen
from bond_list import WITHOUT_END, read_bonds, write_answers, years_until

SCORES = {
    "permanence": [
        {"period": "> 30", "permanence": "0.3"},
        {"period": ">= 15", "permanence": "0.2"},
        {"permanence": "0.1"},
    ],
    "servicing": [
        {"deferral": '"mandatory"', "cumulative": "false", "servicing": "0.2"},
        {"deferral": '"optional"', "cumulative": "false", "servicing": "0.15"},
        {"deferral": '"mandatory"', "servicing": "0.1"},
        {"deferral": '"optional"', "servicing": "0.05"},
        {"servicing": "0"},
    ],
    "subordination": [
        {"ranking": '"subordinated"', "subordination": "0.25"},
        {"subordination": "0.3"},
    ],
}
CREDIT = [
    {"ranking": '"senior"', "credit": "0", "rule": '"senior"'},
    {
        "ranking": '"preferred"',
        "period": f">= {WITHOUT_END}",
        "deferral": '!= "none"',
        "cumulative": "false",
        "regulatory_capital": "true",
        "credit": "1",
        "rule": '"equity"',
    },
    {"maturity": "< 5", "credit": "0", "rule": '"too_short"'},
    {"credit": " + ".join(SCORES), "rule": '"scored"'},
]


def table(name: str, rows: list[dict[str, str]], outputs: tuple[str, ...]) -> dict[str, object]:
    fields = [{"id": it, "name": it, "field": it} for it in {key: 0 for row in rows for key in row}]
    blank = {field["id"]: "" for field in fields}
    content = {
        "hitPolicy": "first",
        "inputs": [it for it in fields if it["id"] not in outputs],
        "outputs": [it for it in fields if it["id"] in outputs],
        "rules": [{"_id": str(at), **blank, **row} for at, row in enumerate(rows)],
    }
    return {"id": name, "name": name, "type": "decisionTableNode", "content": content}


def terms(bond: dict[str, str]) -> dict[str, object]:
    maturity = years_until(bond["maturity"])
    return {
        "ranking": bond["ranking"],
        "deferral": bond["deferral"],
        "cumulative": bond["cumulative"] == "true",
        "regulatory_capital": bond["regulatory_capital"] == "true",
        "maturity": maturity,
        "period": min(maturity, years_until(bond["first_call"])),
    }


nodes = [
    {"id": "in", "name": "in", "type": "inputNode"},
    *(table(name, rows, (name,)) for name, rows in SCORES.items()),
    table("credit", CREDIT, ("credit", "rule")),
    {"id": "out", "name": "out", "type": "outputNode"},
]
links = [*(("in", it) for it in SCORES), *((it, "credit") for it in ("in", *SCORES))]
edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in (*links, ("credit", "out"))]
content = {"credit": {"nodes": nodes, "edges": edges}}
engine = zen.ZenEngine({"loader": {"type": "static", "content": content}})
bonds = read_bonds()
responses = engine.evaluate_batch([{"key": "credit", "context": terms(it)} for it in bonds])
results = (response["data"]["result"] for response in responses)
write_answers((it["id"], to["credit"], to["rule"]) for it, to in zip(bonds, results, strict=True))
