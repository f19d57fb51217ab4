"""Changes to parameters and rows, saved as `set` and `amend`."""

import shutil

import pytest

import notchwork
from notchwork.authoring import init_overlay
from notchwork.authoring.copying import decisions_of
from notchwork.base.resources import shipped_names
from notchwork.documents.nodes import plain
from notchwork.render import wording
from notchwork.web.grids import Grid
from support import ROOT, write
from web.browsing import GROUP

SERVICING = "instrument.servicing_credit"
SENIOR = {"when": [{"deferral": "no scheduled payments"}], "then": {"servicing_credit": "12%"}}


def preview(client, methodology="2025", **amendments):
    return client.ask("amend/preview", methodology=methodology, amendments=amendments)


def save(client, methodology="2025", **amendments):
    version = preview(client, methodology, **amendments)["version"]
    return client.ask("amend/save", methodology=methodology, amendments=amendments, version=version)


def rows(client, methodology="./house", decision=SERVICING):
    return client.ask("amend/open", methodology=methodology, decision=decision)["display"]["rows"]


def test_changes_join_those_that_init_wrote_and_keep_its_comments(client, folder):
    init_overlay(folder / "house")
    texts = {path: path.read_text("utf-8") for path in (folder / "house").glob("*.yaml")}
    entry = {"id": "optional", "then": {"servicing_credit": "0%"}}
    saved = save(client, "./house", set={"leverage_cap": "15%"}, tables={SERVICING: [entry]})
    assert saved["extends"] == "2025"
    for path, text in texts.items():
        comments = [line[line.index("#") :] for line in text.split("\n") if "#" in line]
        assert [it for it in comments if it not in path.read_text("utf-8")] == []
    result = notchwork.evaluate(notchwork.case_from_dict(GROUP), folder / "house")
    assert (result["note.equity_credit"].text, result["top.hybrid_cap"].text) == ("55%", "600")


def test_a_value_that_is_put_back_follows_the_edition_again(client, folder):
    save(client, set={"leverage_cap": "15%"})
    save(client, "./house", set={"leverage_cap": "20%"})
    assert "set" not in (folder / "house" / "methodology.yaml").read_text("utf-8")


def test_rows_that_were_added_can_be_changed_and_removed(client):
    shipped = [it["id"] for it in rows(client, "2025")]
    save(client, tables={SERVICING: [{"id": "one", **SENIOR, "before": "none"}]})
    save(client, "./house", tables={SERVICING: [{"id": "two", **SENIOR, "before": "one"}]})
    changes = [{"id": "one", "remove": True}, {"id": "two", "then": {"servicing_credit": "3%"}}]
    save(client, "./house", tables={SERVICING: changes})
    found = rows(client)
    assert [it["id"] for it in found] == [*shipped[:-1], "two", "none"]
    assert (found[-2]["when"], found[-2]["then"]) == (SENIOR["when"], {"servicing_credit": "3%"})
    save(client, "./house", tables={SERVICING: [{"id": "two", "remove": True}]})
    assert [it["id"] for it in rows(client)] == shipped


def test_a_table_of_ones_own_is_changed_where_it_stands(folder, connect):
    client = connect(folder, shutil.copytree(ROOT / "examples" / "library", folder / "library"))
    library = notchwork.load_methodology(folder / "library")
    table = next(it for it in decisions_of(library) if it.is_table)
    path = folder / table.place.file
    before = path.read_text("utf-8").split("\n")
    first, *_, last = rows(client, "./library", table.fact.key)
    save(client, "./library", tables={table.fact.key: [{"id": first["id"], "then": last["then"]}]})
    assert rows(client, "./library", table.fact.key)[0]["then"] == last["then"]
    assert (
        sum(
            old != new for old, new in zip(before, path.read_text("utf-8").split("\n"), strict=True)
        )
        == 1
    )


def test_a_mistake_is_placed_at_its_row_or_parameter_and_is_never_saved(client, folder):
    amendments = {
        "set": {"leverage_cap": "much"},
        "tables": {SERVICING: [{"id": "none", "when": [{"deferral": "nome"}]}]},
    }
    answer = preview(client, **amendments)
    assert not answer["loads"]
    assert sorted(it.get("rows") or it["parameters"] for it in answer["findings"]) == [
        ["leverage_cap"],
        ["none"],
    ]
    client.refusal(
        "amend/save", methodology="2025", amendments=amendments, version=answer["version"]
    )
    assert list(folder.iterdir()) == []


def test_a_folder_that_changed_after_the_preview_is_left_alone(client, folder):
    save(client, set={"leverage_cap": "15%"})
    body = {"methodology": "./house", "amendments": {"set": {"leverage_cap": "10%"}}}
    version, path = (
        client.ask("amend/preview", **body)["version"],
        folder / "house" / "methodology.yaml",
    )
    write(path, theirs := path.read_text("utf-8").replace("15%", "17%"))
    client.refusal("amend/save", 409, **body, version=version)
    assert path.read_text("utf-8") == theirs


@pytest.mark.parametrize(("name", "status"), [("linked", 422), ("../outside", 400)])
def test_nothing_is_amended_outside_the_folder(client, folder, name, status):
    (outside := folder.parent / "outside").mkdir()
    (folder / "linked").symlink_to(outside)
    amendments = {"overlay": name, "set": {"leverage_cap": "15%"}}
    client.refusal("amend/save", status, methodology="2025", amendments=amendments, version="")
    assert list(outside.iterdir()) == []


@pytest.mark.parametrize("name", shipped_names())
def test_every_shipped_cell_reads_back_from_its_plain_words(name):
    methodology = notchwork.load_methodology(name)
    for decision in (it for it in decisions_of(methodology) if it.is_table and not it.like):
        grid = Grid(methodology, decision.fact.key)
        for row, rules in zip(grid.to_dict()["rows"], decision.rows, strict=True):
            then = plain(grid.then(row["then"]))
            then = then[decision.fact.name] if decision.table else then
            assert str(then).lower() == " ".join(rules[0].outcome_text.split()).lower()
            for cells, test in (
                (cells, it)
                for cells, rule in zip(row["when"], rules, strict=True)
                for it in rule.conditions
            ):
                typed = wording.condition_as_written(
                    cells[str(test.reference)], test.type, methodology.parameters
                )
                assert (typed if isinstance(typed, str) else f"[{', '.join(typed)}]") == test.text
