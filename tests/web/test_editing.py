import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import notchwork
from notchwork.base.diagnostics import refusal
from notchwork.model.methodology import SourceFile
from notchwork.web import workspace
from notchwork.web.overlay import with_file_listed
from support import EXAMPLE, ROOT, refusal_of

LIBRARY = ROOT / "examples" / "library"


class Editor:
    def __init__(self, client, decision="permanence_credit", methodology="2025", **more):
        self.client, self.methodology = client, methodology
        self.edit = {"decision": decision, **more}
        self.opened = client.ask("edit/open", methodology=methodology, edit=self.edit)
        self.text = self.opened["text"]

    def replace(self, old, new):
        """Gives the number of the line."""
        line = self.text[: self.text.index(old)].count("\n") + 1
        self.text = self.text.replace(old, new, 1)
        return line

    def body(self):
        return {"methodology": self.methodology, "edit": {**self.edit, "text": self.text}}

    def preview(self, **more):
        return self.client.ask("edit/preview", **self.body(), **more)

    def save(self):
        body = {**self.body(), "version": self.opened["version"]}
        return self.client.post("/api/edit/save", json=body).status_code


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def library(folder, connect):
    """A client whose only rules are the user's own."""
    return connect(folder, shutil.copytree(LIBRARY, folder / "library"))


@pytest.mark.parametrize(
    ("old", "new", "code", "loads"),
    [
        ("household_fees: at least 5", "household_fee: at least 5", "unknown-fact", False),
        ("at least 5}", "over 5}", "gap", True),
        ("at least 5}", "at least 4}", "overlap", True),
    ],
)
def test_findings_come_by_line(library, old, new, code, loads):
    editor = Editor(library, "standing", "./library")
    assert editor.preview()["findings"] == []
    line = editor.replace(old, new)
    answer = editor.preview()
    [finding] = answer["findings"]
    assert (answer["loads"], finding["code"], finding["file"]) == (loads, code, answer["file"])
    assert editor.opened["line"] <= finding["line"] <= line


def test_the_effect_shows_before_saving_and_holds_after(client, folder):
    editor = Editor(client)
    editor.replace("then: 30%", "then: 25%")
    line = editor.text[: editor.text.index("id: long")].count("\n") + 1
    answer = editor.preview(case=client.ask("example")["case"])
    moves = {(it["subject"], it["fact"]): it["change"] for it in answer["effect"]["moves"]}
    assert moves["sub-2056", "equity_credit"] == -0.05
    assert [(it["code"], it["line"]) for it in answer["findings"]] == [("borrowed-basis", line)]
    assert contents(folder) == {}
    editor.replace("25%\n        basis: stated", "25%\n        basis: assumed  # agreed in March")
    assert editor.preview()["findings"] == []
    assert editor.save() == 200
    assert notchwork.evaluate(EXAMPLE, folder / "house")["sub-2056.equity_credit"].text == "55%"
    assert Editor(client).text == editor.text


def test_a_carried_decision_stays_carried(client, folder):
    assert Editor(client, methodology="2014").save() == 200
    value = notchwork.evaluate(EXAMPLE, folder / "house")["sub-2056.permanence_credit"]
    assert value.basis == "carried"
    assert Editor(client).opened["target"] == "./house-2"  # house extends another edition
    edit = {"decision": "permanence_credit", "overlay": "house"}
    assert client.refusal("edit/open", methodology="2025", edit=edit)["code"] == "other-base"


def test_an_own_file_is_saved_as_typed_with_its_line_ends(library, folder):
    path = folder / "library" / "fees.yaml"
    original = b"# Ours.\r\n" + path.read_bytes().replace(b"\n", b"\r\n")
    path.write_bytes(original)
    editor = Editor(library, "fee", "./library")
    editor.replace("0.50 *", "0.75 *")
    assert editor.save() == 200
    assert path.read_bytes() == original.replace(b"0.50 *", b"0.75 *")


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("name: h  # a\n# b", "name: h  # a\ninclude:\n  - n.yaml\n# b\n"),
        ("include: []  # a\n", "include: [n.yaml]  # a\n"),
        ("include: [é.yaml, b.yaml,]  # a\n", "include: [é.yaml, b.yaml, n.yaml,]  # a\n"),
        ("include:\n- a.yaml  # a\n# b\nx: 1\n", "include:\n- a.yaml  # a\n- n.yaml\n# b\nx: 1\n"),
        ("{name: h}  # a\n", "{name: h, include: [n.yaml]}  # a\n"),
        ("---\nname: h\n...\n", "---\nname: h\ninclude:\n  - n.yaml\n...\n"),
    ],
)
def test_a_manifest_gains_one_name_and_keeps_its_comments(before, after):
    assert with_file_listed(SourceFile("m.yaml", before), "include", "n.yaml") == after


def test_a_manifest_that_would_change_otherwise_is_left_alone():
    manifest = SourceFile("m.yaml", "carry: &both [a.yaml]\ninclude: *both\n")
    assert "plainly" in str(refusal_of(with_file_listed, manifest, "include", "n.yaml"))


@pytest.mark.parametrize("overlay", [{}, {"overlay": "house"}], ids=["own file", "new file"])
def test_a_file_changed_meanwhile_is_not_overwritten(library, folder, overlay):
    editor = Editor(library, "fee", "./library", **overlay)
    path = Path(editor.opened["file"])
    path.parent.mkdir(exist_ok=True)
    path.write_text(editor.text + "# A remark made meanwhile.\n", encoding="utf-8")
    before = contents(folder)
    assert editor.save() == 409
    assert contents(folder) == before


@pytest.mark.parametrize("text", ["subject: loan\ndecisions: {fee: [", "subject: loan\n", "\ud800"])
def test_text_that_does_not_decide_is_not_saved(library, folder, text):
    editor, before = Editor(library, "fee", "./library", overlay="house"), contents(folder)
    editor.text = text
    body = {**editor.body(), "version": editor.opened["version"]}
    headers = {"content-type": "application/json"}
    response = library.post("/api/edit/save", content=json.dumps(body), headers=headers)
    assert response.status_code == 422
    assert contents(folder) == before


def test_a_save_that_fails_halfway_leaves_nothing(library, folder, monkeypatch):
    def write_all_but_manifests(path, content, over):
        if path.name == "methodology.yaml":
            raise refusal("unwritable-file", "the disk is full")
        path.write_text(content)

    monkeypatch.setattr("notchwork.documents.saving.save", write_all_but_manifests)
    assert Editor(library, "fee", "./library", overlay="house").save() == 422
    assert not (folder / "house").exists()


def test_saves_at_the_same_time_lose_nothing(library, folder):
    rivals = [Editor(library, "fee", "./library", overlay="house") for _ in range(4)]
    for number, editor in enumerate(rivals):
        editor.text += f"# rival {number}\n"
    others = [Editor(library, it, "./library", overlay="house") for it in ("standing", "days_late")]
    with ThreadPoolExecutor(6) as pool:
        statuses = list(pool.map(Editor.save, [*rivals, *others]))
    assert (sorted(statuses[:4]), statuses[4:]) == ([200, 409, 409, 409], [200, 200])
    files = notchwork.load_methodology(folder / "house").bundle[-1].files
    assert {it.text for it in files} == {it.text for it in (rivals[statuses.index(200)], *others)}


@pytest.mark.parametrize(
    ("working", "name"), [("", "rules"), ("", "examples"), ("rules", "2025"), ("rules", "house")]
)
def test_shipped_folders_are_never_a_place_to_save(connect, working, name):
    edit = {"decision": "permanence_credit", "overlay": name}
    problem = connect(ROOT / working).refusal("edit/open", methodology="2025", edit=edit)
    assert problem["code"] == "shipped-file"


@pytest.mark.parametrize(
    ("name", "decision"), [(ROOT / "rules" / "2025", "permanence_credit"), (LIBRARY, "fee")]
)
def test_shipped_rules_named_by_path_get_an_overlay(connect, name, decision):
    client = connect(ROOT, name)
    [chosen] = client.get("/api/workspace").json()["chosen"]
    assert Editor(client, decision, chosen).opened["target"].startswith("./house")


def test_a_shipped_file_is_not_written_through_a_link(library, folder, monkeypatch):
    shipped = shutil.move(folder / "library" / "fees.yaml", folder / "fees.yaml")
    (folder / "library" / "fees.yaml").symlink_to(shipped)
    monkeypatch.setattr(workspace, "_SHIPPED", (shipped,))
    editor = Editor(library, "fee", "./library")
    editor.replace("0.50 *", "0.75 *")
    assert editor.save() == 200
    assert shipped.read_bytes() == (LIBRARY / "fees.yaml").read_bytes()
    assert (folder / "house" / "fee.yaml").is_file()
