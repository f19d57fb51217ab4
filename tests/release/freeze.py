"""Writes the fixtures of a release: `python -m release.freeze`, in `tests`, with it installed.

It needs a case.yaml in a folder here that is named for the version, and nothing else in it.
"""

import json
import lzma
import shutil
import tempfile
from pathlib import Path

import notchwork
from release import surface
from release.shapes import shape_of


def must(line):
    result = surface.run(line)
    assert result.exit_code == 0, result.output
    return result.stdout


def copying(decisions):
    return " ".join(f"--copy {it}" for it in decisions)


def save_files(release):
    """All of them come from the release's own commands."""
    shutil.copy(release / "case.yaml", "case.yaml")
    must("template case.xlsx --from case.yaml")
    shutil.copy("case.xlsx", release)
    for name, (edition, decisions) in surface.OVERLAYS.items():
        must(f"init {name} --from {edition} {copying(decisions.split())}")
        shutil.copytree(name, release / "overlays" / name, ignore=lambda *_: ["schemas"])
    whole = {}
    for edition in notchwork.editions():
        listed = json.loads(must(f"rules -m {edition} --format json"))["decisions"]
        keys = [f"{it['subject']}.{it['name']}" for it in listed]
        must(f"init all-{edition} --from {edition} {copying(keys)}")
        whole |= {
            it.as_posix(): it.read_text("utf-8") for it in Path(f"all-{edition}").rglob("*.*")
        }
    (release / "whole-overlays.json.xz").write_bytes(lzma.compress(json.dumps(whole).encode()))
    for name, options in {"record": "", "overlay-record": "-m debt --set cumulative=true"}.items():
        must(f"compare case.yaml {options} --record {name}.json")
        (release / f"{name}.json.xz").write_bytes(lzma.compress(Path(f"{name}.json").read_bytes()))


def described(release):
    surface.furnish(release)
    facts = {edition: surface.facts(edition) for edition in notchwork.editions()}
    case = notchwork.read_case("case.xlsx").to_dict()
    names = {"faulty", "edited", "debt", "a", "more", *facts}
    names |= {key.split(".")[2] for listed in facts.values() for key in listed}
    names |= {it["id"] for it in case["entities"] + case["instruments"]}

    def shapes(replies):
        return {
            label: {"exit": it["exit"], "shape": shape_of([it["json"]], names)}
            for label, it in replies.items()
        }

    return {
        "python": {"names": surface.names(), "attributes": surface.attributes()},
        "commands": {
            "flags": surface.flags(),
            "columns": surface.columns(),
            "json": shapes({it: surface.command_json(it) for it in surface.COMMANDS}),
        },
        "routes": {"requests": surface.requests(), "answers": shapes(surface.answers())},
        "facts": facts,
        "workbook": case,
    }


def lines(data, depth=0):
    """A line for each flag, fact or path: small, and easy to search."""
    if not isinstance(data, dict) or len(json.dumps(data)) < 200:
        return json.dumps(data)
    items = (f"{' ' * (depth + 1)}{json.dumps(k)}: {lines(v, depth + 1)}" for k, v in data.items())
    return "{\n" + ",\n".join(items) + "}"


if __name__ == "__main__":
    release = Path(__file__).resolve().with_name(notchwork.__version__)
    if [it.name for it in release.iterdir()] != ["case.yaml"]:
        raise SystemExit(f"{release} is frozen already. What a release wrote is never replaced.")
    with tempfile.TemporaryDirectory() as folder, surface.inside(folder):
        save_files(release)
        for name, data in described(release).items():
            (release / f"{name}.json").write_text(lines(data) + "\n", "utf-8")
