"""Holds the code to what each release wrote. Additions and corrected figures are no break.

If one of these fails, mend the code. The fixtures are never regenerated or edited.
"""

import hashlib
import json
import lzma
import shutil
from pathlib import Path

import pytest

import notchwork
from notchwork import analysis, audit, authoring
from release import surface
from release.shapes import breaks, shape_of
from support import ENGINES

RELEASE = Path(__file__).with_name("0.1.0")
SEAL = "da393c4d376ba4e2516757b62a8f8c150cab455fbb44808481a9f88c1df56d0b"
PYTHON, COMMANDS, ROUTES, FACTS, WORKBOOK = (
    json.loads((RELEASE / f"{name}.json").read_text("utf-8"))
    for name in ("python", "commands", "routes", "facts", "workbook")
)


@pytest.fixture(scope="module")
def furnished(tmp_path_factory):
    with surface.inside(tmp_path_factory.mktemp("release")):
        surface.furnish(RELEASE)
        surface.write_files(".", surface.unpack(RELEASE / "whole-overlays.json.xz"))
        shutil.copytree(RELEASE / "overlays", ".", dirs_exist_ok=True)
        return Path.cwd()


@pytest.fixture(autouse=True)
def _in_the_folder(furnished, monkeypatch):
    monkeypatch.chdir(furnished)


def test_the_fixtures_are_as_the_release_wrote_them():
    files = {it.relative_to(RELEASE).as_posix(): it for it in RELEASE.rglob("[!.]*.*")}
    content = b"".join(name.encode() + files[name].read_bytes() for name in sorted(files))
    assert hashlib.sha256(content).hexdigest() == SEAL


def test_every_public_name_takes_the_calls_that_it_took():
    now = surface.names()
    assert set(PYTHON["names"]) - set(now) == set()
    for name, was in PYTHON["names"].items():
        if was is None:
            continue
        by_position = [it for it, (kind, _) in was.items() if kind.startswith("POSITIONAL")]
        assert list(now[name])[: len(by_position)] == by_position, name
        for parameter, (kind, default) in was.items():
            new_kind, new_default = now[name][parameter]
            assert new_kind in (kind, "POSITIONAL_OR_KEYWORD"), (name, parameter)
            assert default in (None, new_default), (name, parameter)
        added = [it for parameter, it in now[name].items() if parameter not in was]
        assert all(default or kind.startswith("VAR") for kind, default in added), name


def test_every_public_attribute_holds_what_it_held():
    assert surface.attributes() == PYTHON["attributes"]


def assert_accepts(frozen, current):
    for name, fields in frozen.items():
        assert set(fields) - set(current[name]) == set(), name
        for field, now in current[name].items():
            was = fields.get(field, {**now, "required": False})
            is_inside_a_new_one = "." in field and field.rpartition(".")[0] not in fields
            assert now["required"] <= was["required"] or is_inside_a_new_one, (name, field)
            assert now["takes"] in (was["takes"], -1), (name, field)
            assert now.get("repeats", False) >= was.get("repeats", False), (name, field)
            if now["choices"]:
                assert set() < set(was["choices"]) <= set(now["choices"]), (name, field)


def test_every_command_takes_the_flags_that_it_took():
    assert_accepts(COMMANDS["flags"], surface.flags())


def test_every_route_takes_the_requests_that_it_took():
    assert_accepts(ROUTES["requests"], surface.requests())


@pytest.mark.parametrize("name", COMMANDS["json"])
def test_a_command_gives_the_json_that_it_gave(name):
    was, now = COMMANDS["json"][name], surface.command_json(name)
    assert (now["exit"], list(breaks(was["shape"], now["json"]))) == (was["exit"], [])


def test_every_route_gives_the_json_that_it_gave():
    answers = surface.answers()
    for name, was in ROUTES["answers"].items():
        now = answers[name]
        assert (now["exit"], list(breaks(was["shape"], now["json"]))) == (was["exit"], []), name


def test_tables_keep_their_columns_in_order():
    now = surface.columns()
    for name, was in COMMANDS["columns"].items():
        assert [it for it in now[name] if it in was] == was, name


@pytest.mark.parametrize("edition", FACTS)
def test_an_edition_keeps_its_facts_with_their_types_and_choices(edition):
    now = surface.facts(edition)
    assert set(FACTS[edition]) - set(now) == set()
    for name, was in FACTS[edition].items():
        assert set(was.split()) <= set(now[name].split()), name


@pytest.mark.parametrize("name", ["case.yaml", "case.xlsx"])
def test_the_case_and_its_workbook_are_read_whole(name):
    assert notchwork.read_case(RELEASE / name).to_dict() == WORKBOOK


@pytest.mark.parametrize("engine", ENGINES)
@pytest.mark.parametrize("name", ["record.json", "overlay-record.json"])
def test_a_record_replays_whole(name, engine):
    Path(name).write_bytes(lzma.decompress((RELEASE / f"{name}.xz").read_bytes()))
    outcome = audit.replay(name, engine=engine)
    assert (outcome.alterations, outcome.differences) == ((), ())
    assert outcome.to_dict()["recomputed"]
    assert outcome.digest == json.loads(Path(name).read_bytes())["digest"]


@pytest.mark.parametrize("edition", FACTS)
def test_a_users_copy_of_an_edition_gives_the_values_that_it_gave(edition):
    recorded = surface.unpack(RELEASE / "record.json.xz")["methodologies"][edition]["values"]
    result = notchwork.evaluate("case.yaml", f"kept/{edition}")
    was = {(it.subject, it.fact): recorded[it.subject][it.fact] for it in result}
    assert len(was) > 100
    assert {(it.subject, it.fact): it.status for it in result} == {
        key: it["status"] for key, it in was.items()
    }
    assert result["top.adjusted_leverage"].text == was["top", "adjusted_leverage"]["text"]


@pytest.mark.parametrize("name", [*surface.OVERLAYS, *(f"all-{it}" for it in FACTS)])
def test_an_overlay_from_init_still_runs(name):
    assert analysis.check(name).passed
    run = authoring.run_tests(name)
    assert (run.mistakes, run.coverage.share > 0) == ([], True)
    case = notchwork.read_case("case.yaml", name, fill={"max_deferral_years": "10"})
    result = notchwork.evaluate(case, name)
    assert not result.errors
    assert result["top.adjusted_leverage"].status == "known"
    # 750 and 600 at the top, 400 one level down, and a surplus note of 250 below that.
    debts = [result[f"{it}.instrument_debt"].value for it in ("top", "mid", "re")]
    assert debts == [2000, 650, 250]
    assert result["top.surplus_note_debt"].value == 250


def test_the_schemas_of_an_overlay_can_be_refreshed():
    assert len(authoring.refresh_schemas("all-2025")) >= 3


@pytest.mark.parametrize(
    ("data", "found"),
    [
        ({"rows": [{"n": 1.5, "note": "", "more": 1}], "more": 1}, []),
        ({"rows": [{"n": 1, "note": ""}, {"note": ""}]}, ["/rows/[]/n is missing"]),
        ({"rows": [{"n": 1}]}, ["/rows/[]/note? is missing"]),
        ({"rows": [{"n": "1", "note": ""}]}, ["/rows/[]/n was number, and is text"]),
        ({"rows": [{"n": None, "note": ""}]}, ["/rows/[]/n was number, and is null"]),
        ({"lines": []}, ["/rows is missing"]),
    ],
)
def test_a_break_in_a_shape_is_seen(data, found):
    shape = shape_of([{"rows": [{"n": 1, "note": "x"}, {"n": 2}]}], names=())
    assert list(breaks(shape, data)) == found
