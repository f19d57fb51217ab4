"""Uses Notchwork as a program would. Freezing a release and testing make the very same calls."""

import base64
import contextlib
import importlib
import inspect
import io
import json
import lzma
import os
import re
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path

import click
import openpyxl
from click.testing import CliRunner
from starlette.testclient import TestClient

import notchwork
from notchwork import analysis, audit, authoring, books, planning
from notchwork.cli import notchwork as command_line
from notchwork.web.app import create_app
from notchwork.web.workspace import Workspace

PACKAGES = ["", ".analysis", ".audit", ".authoring", ".books", ".planning", ".render.html"]
PACKAGES = [f"notchwork{name}" for name in (*PACKAGES, ".spreadsheets")]
CONSTRUCTED = ("BookEntry", "Diagnostic", "NotchworkError", "Value")

# The release's own rules, taken from its record, so that a corrected figure moves no shape.
OLD, NEW = "./kept/2014", "./kept/2025"
BOTH = f"-m {OLD} -m {NEW}"
COMMANDS = {
    "audit": f"audit case.yaml -m {NEW}",
    "check": "check faulty",
    "compare": f"compare case.yaml {BOTH} --why",
    "compare a book": f"compare case.yaml bad.yaml {BOTH} --fact equity_credit",
    "diff": f"diff {OLD} {NEW} --case case.yaml",
    "diff a book": f"diff {NEW} faulty --case case.yaml bad.yaml",
    "evaluate": f"evaluate case.yaml -m {NEW}",
    "explain": f"explain case.yaml top.adjusted_leverage -m {NEW}",
    "explain why not": f"explain case.yaml sub --why-not equity_credit.senior -m {NEW}",
    "headroom": f"headroom case.yaml --like sub -m {NEW}",
    "levers": f"levers case.yaml sub -m {NEW}",
    "replay": "replay small.json --against faulty",
    "replay altered": "replay altered.json",
    "rules": f"rules -m {NEW}",
    "runoff": f"runoff case.yaml --until 2037-12-31 -m {NEW}",
    "test": "test failing.yaml -m faulty",
    "whatif": f"whatif case.yaml --redeem sub=100 --change top.equity=4000 -m {NEW} "
    "--issue 'more like=sub amount=50'",
}
TABLES = ("audit", "compare", "compare a book", "runoff")

# By folder: the edition, and the decisions that `init --copy` is given.
OVERLAYS = {
    "usual": ("2025", ""),
    "carried": ("2025", "ranking_notches"),
    "debt": ("2025", "instrument_debt surplus_note_debt common_equity operating_debt"),
    "credit": ("2025", "credit_before_cap note_credit uncapped_credit eligible_hybrids"),
    "below": ("2025", "instrument_debt_below unlimited_instruments"),
    "summed": ("2014", "credit_before_cap instrument_debt"),
}
FILES = {
    "bad.yaml": "instruments: [{id: a, rankng: senior}]",
    "failing.yaml": "instruments: [{id: a, ranking: senior, deferral: optional}]\n"
    "as_of: 2025-12-31\nexpect: {faulty: {a: {equity_credit: 7%, servicing_credit: 1%}}}",
    "faulty/methodology.yaml": "{format: 1, name: faulty, extends: ../kept/2025, "
    "include: [gap.yaml]}",
    "faulty/gap.yaml": "subject: instrument\ndecisions: {servicing_credit: {rules: "
    "[{id: one, when: {deferral: [optional, none]}, then: 1%}]}}",
}


def unpack(path):
    return json.loads(lzma.decompress(path.read_bytes()))


def write_files(folder, files):
    for name, text in files.items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(text, "utf-8")


@contextlib.contextmanager
def inside(folder):
    before = Path.cwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)


def furnish(release):
    """Fills the current folder with all that the calls below read."""
    shutil.copy(release / "case.yaml", "case.yaml")
    files = unpack(release / "record.json.xz")["files"]
    texts = {name.removeprefix("rules/"): "\n".join(it["lines"]) for name, it in files.items()}
    for name in texts:  # as sources of their own, they are not held against today's editions
        if name.endswith("methodology.yaml"):
            texts[name] = (
                texts[name].replace("{title: ", "{title: Kept ").replace("AM Best", "Kept")
            )
    write_files("kept", texts)
    small = json.dumps(unpack(release / "overlay-record.json.xz"))
    altered = small.replace('"amount": "750"', '"amount": "751"')
    write_files(".", {**FILES, "small.json": small, "altered.json": altered})


def run(line):
    return CliRunner().invoke(command_line, line, catch_exceptions=False)


def parameters(function):
    return {
        it.name: [it.kind.name, None if it.default is it.empty else repr(it.default)]
        for it in inspect.signature(function).parameters.values()
    }


def names():
    """Each public name, with its parameters if a program calls it."""
    found = {}
    for package in map(importlib.import_module, PACKAGES):
        for name in package.__all__:
            it = getattr(package, name)
            is_called = inspect.isfunction(it) or name in CONSTRUCTED
            found[f"{package.__name__}.{name}"] = parameters(it) if is_called else None
    return found


def _objects():
    """A sample of each object that a program can hold, with the attributes that it may use."""
    rules = notchwork.load_methodology(NEW)
    case = notchwork.read_case("case.yaml", [OLD, NEW])
    result, both = notchwork.evaluate(case, rules), notchwork.compare(case, [OLD, NEW])
    trace = notchwork.explain(result, "sub.permanence_credit")
    try:
        notchwork.read_case("bad.yaml", rules)
    except notchwork.NotchworkError as caught:
        error = caught
    report, difference = analysis.check("faulty"), analysis.diff(NEW, "faulty")
    change = next(it for it in difference.changes if it.regions)
    movement, [divergence] = analysis.moved(case, NEW, "faulty"), analysis.why(both)
    fired, tests = audit.audit_case(case, rules), authoring.run_tests("failing.yaml", "faulty")
    runoff = planning.runoff(case, rules, until="2037-12-31")
    series = next(it for it in runoff["2025"] if it.changes and it.changes[0].causes)
    room, levers = planning.headroom(case, "sub", rules), planning.levers(case, "sub", rules)
    whatif = planning.whatif(case, {"redeem": ["sub"]}, rules)
    study = "notes errors to_dict keys items values"
    value = "subject fact status value text basis rules needs so_far message measure reason"
    return {
        "Methodology": (rules, "name title effective digest"),
        "Case": (case, "name as_of warnings to_dict"),
        "Result": (result, "case methodology errors to_dict __getitem__ __iter__"),
        "Comparison": (both, "errors to_dict keys items values get"),
        "Value": (result["junior.permanence_credit"], f"{value} replaces to_dict"),
        "Explanation": (trace, "value origin rules rests_on walk to_dict"),
        "fired rule": (trace.rules[0], "name conditions outcome basis citation note file line"),
        "tested fact": (trace.rules[0].conditions[0], "fact test actual"),
        "NotchworkError": (error, "diagnostics"),
        "Diagnostic": (error.diagnostics[0], "code message place severity"),
        "place": (error.diagnostics[0].place, "file line column cell"),
        "CheckReport": (report, "passed findings unreadable to_dict"),
        "Finding": (report.findings[0], "code severity message place fact rules to_dict"),
        "Difference": (difference, "changes sourcing can_move shown to_dict"),
        "change": (change, "regions"),
        "region": (change.regions[0], "text"),
        "Movement": (movement, "moves errors to_dict"),
        "move": (movement.moves[0], "change unit"),
        "Divergence": (divergence, "partings differences to_dict"),
        "parting": (divergence.partings[0].after, "reference"),
        "Audit": (fired, "firings exposures to_dict"),
        "firing": (fired.firings[0], "rule subject"),
        "exposure": (fired.exposures["equity_credit"], "assumed"),
        "WhyNot": (
            audit.why_not(result, "sub", "equity_credit.senior"),
            "verdict conditions rivals needs explanation to_dict",
        ),
        "Replay": (
            audit.replay("altered.json"),
            "ok digest alterations differences remarks to_dict",
        ),
        "DecisionCopy": (authoring.copy_decision(rules, "equity_credit"), "subject text carried"),
        "Rulebook": (authoring.find_rules(rules, "permanence_credit"), "to_dict"),
        "RuleTestRun": (tests, "passed mistakes coverage to_dict"),
        "coverage": (tests.coverage, "never_fired"),
        "BookEntry": (
            next(books.evaluate_book("case.yaml", rules)),
            "path ok name as_of values diagnostics",
        ),
        "Runoff": (runoff, study),
        "series": (series, "fact changes"),
        "step": (series.changes[0], "kind day after causes"),
        "cause": (series.changes[0].causes[0], "rule"),
        "Headroom": (room, study),
        "room": (room["2025"][0], "limit value"),
        "WhatIf": (whatif, f"{study} cases"),
        "effect": (whatif["2025"][0], "subject fact before after difference"),
        "Levers": (levers, study),
        "lever": (levers["2025"].levers[0], "input to gain"),
    }


def _sort_of(it):
    if callable(it):
        return "method"
    if type(it).__name__ in notchwork.__all__:
        return type(it).__name__
    if isinstance(it, Path):
        return "Path"
    if type(it).__module__.startswith("notchwork") and not isinstance(it, Mapping):
        return "object"
    if isinstance(it, Mapping | Sequence) and not isinstance(it, str):
        return "mapping" if isinstance(it, Mapping) else "sequence"
    return type(it).__name__


def attributes():
    return {
        f"{label}.{name}": _sort_of(getattr(it, name)) if hasattr(it, name) else "missing"
        for label, (it, listed) in _objects().items()
        for name in listed.split()
    }


def flags():
    """By command: each option by its spellings, and each argument by its position."""
    found = {}
    context = click.Context(command_line)
    commands = {
        it: command_line.get_command(context, it) for it in command_line.list_commands(context)
    }
    for name, command in {"": command_line, **commands}.items():
        arguments = [it for it in command.params if isinstance(it, click.Argument)]
        found[name] = {
            spelling: {
                "takes": 0 if getattr(it, "is_flag", False) else it.nargs,
                "repeats": it.multiple,
                "required": it.required,
                "choices": list(getattr(it.type, "choices", ())),
            }
            for it in command.params
            for spelling in ([f"argument {arguments.index(it)}"] if it in arguments else it.opts)
        }
    return found


def command_json(name):
    result = run(f"{COMMANDS[name]} --format json")
    return {"exit": result.exit_code, "json": json.loads(result.stdout)}


def columns():
    """The headings of each CSV and of the tidy table, and the sheets of a workbook of results."""
    lines = {it: COMMANDS[it].removesuffix(" --why") + " --format csv" for it in TABLES}
    found = {it: run(line).stdout.splitlines()[0].split(",") for it, line in lines.items()}
    workbook = run(f"evaluate case.yaml -m {NEW} --format xlsx").stdout_bytes
    found["sheets"] = openpyxl.load_workbook(io.BytesIO(workbook)).sheetnames
    found["tidy_table"] = list(next(books.tidy_table(books.evaluate_book("case.yaml", NEW))))
    return found


def _client():
    """It calls the application in this process, with no socket."""
    app = create_app(Workspace(Path(), [OLD, NEW]))
    return TestClient(app, base_url="http://127.0.0.1:8750")


def _accepted(schema, path=""):
    """Each field of a body, with its type, whether it must be given, and its choices."""
    for name, field in schema.get("properties", {}).items():
        choices = field.get("enum") or field.get("items", {}).get("enum", [])
        required = name in schema["required"]
        yield path + name, {"takes": field["type"], "required": required, "choices": choices}
        yield from _accepted(field, f"{path}{name}.")


def requests():
    return {
        f"{method.upper()} {path}": dict(
            _accepted(route["requestBody"]["content"]["application/json"]["schema"])
        )
        if "requestBody" in route
        else {}
        for path, methods in _client().get("/openapi.json").json()["paths"].items()
        for method, route in methods.items()
    }


def answers():
    client, found = _client(), {}

    def ask(label, **body):
        path = f"/api/{label.split()[0]}"
        reply = client.get(path) if label == "workspace" else client.post(path, json=body)
        is_file = "attachment" in reply.headers.get("content-disposition", "")
        media_type = re.sub(r"\W", "_", reply.headers["content-type"].split(";")[0])
        data = {media_type: True} if is_file else reply.json()
        found[label] = {"exit": reply.status_code, "json": data}
        return data

    content = base64.b64encode(Path("case.yaml").read_bytes()).decode()
    case = ask("read", name="case.yaml", content=content, options={"as_of": "2025-12-31"})["case"]
    one = {"case": case, "methodologies": [NEW]}
    for label in ("workspace", "vocabulary", "example"):
        ask(label)
    ask("compare", **one, filled=[])
    ask("compare a bad case", case={"instruments": [{"id": "a", "rankng": "senior"}]})
    ask("compare no case")
    ask("overview", **one, detail="summary")
    ask("explain", case=case, methodology=NEW, value="sub.equity_credit")
    for kind in ("case", "case-workbook", "results-workbook", "report", "record"):
        ask(f"download {kind}", **one, kind=kind)
    ask("rules", methodology=NEW, query="permanence_credit")
    ask("diff", before=NEW, after="./faulty")
    ask("moves", case=case, before=NEW, after="./faulty")
    ask("runoff", **one, until="2037-12-31")
    ask("headroom", **one, like="sub")
    ask("whatif", **one, changes={"redeem": ["sub"]})
    edit = {"decision": "servicing_credit", "overlay": "edited"}
    opened = ask("edit/open", methodology=NEW, edit=edit)
    edit["text"] = FILES["faulty/gap.yaml"]
    ask("edit/preview", methodology=NEW, edit=edit, **one)
    for label in ("edit/save", "edit/save again"):
        ask(label, methodology=NEW, edit=edit, version=opened["version"])
    return found


def facts(edition):
    """Each name that a case or a rule file may use, with its type and then its choices."""
    subjects = _client().post("/api/vocabulary", json={"methodologies": [edition]}).json()
    return {
        f"{subject['plural']}.{group}.{it['name']}": " ".join([it["type"], *it["choices"]])
        for subject in subjects["subjects"]
        for group in ("inputs", "derived")
        for it in subject[group]
    }
