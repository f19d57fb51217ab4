"""Starts an overlay in a folder, and keeps its editor schemas current."""

from __future__ import annotations

import json
import os
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path

from notchwork.authoring.copying import copy_of, decisions_of, find_decision
from notchwork.authoring.discovery import TESTS_FOLDER
from notchwork.authoring.editor_schemas import GENERATED, editor_schemas
from notchwork.authoring.folders import all_or_none, make_folders
from notchwork.authoring.samples import expectations_text, rules_fired, sample_case
from notchwork.authoring.starters import first_amendment, set_lines
from notchwork.authoring.yaml_writer import scalar_text
from notchwork.base import resources
from notchwork.base.diagnostics import printable, quoted, refusal
from notchwork.documents.files import read_bytes
from notchwork.documents.saving import Replaceable, guard, nothing, save
from notchwork.loading.bundle import locate
from notchwork.loading.library import Parameters, PathLike, editions, load_methodology
from notchwork.model.methodology import Decision, Methodology
from notchwork.model.walking import reachable

SAMPLE_CASE = "case.yaml"
AMENDMENTS = "amendments.yaml"
FIRST_TEST = f"{TESTS_FOLDER}/sample.yaml"
_OWN_SOURCE = "policy"
_TESTED_UNASKED = 3
_NO_FILE = nothing("this file exists, and init never overwrites. Name a new folder.")
_EARLIER_SCHEMA = Replaceable(
    lambda path: GENERATED.encode() in read_bytes(path),
    "Notchwork did not write this file, and will not replace it. Move it away.",
)


def init_overlay(
    folder: PathLike,
    base: PathLike | None = None,
    decisions: Iterable[str] = (),
    *,
    name: str | None = None,
    parameters: Parameters = None,
) -> list[Path]:
    """Write a methodology that extends `base` and sets `parameters`. Gives the new files.

    It holds copies of `decisions`, or else an amendment that changes nothing yet. Unless told: the
    newest edition, and the folder's own name. If any of the files exists, nothing is written.
    """
    folder, base = Path(folder), editions()[-1] if base is None else base
    loaded = load_methodology(base, parameters=parameters)
    name = (Path(os.path.abspath(folder)).name if name is None else name).strip()  # noqa: PTH100
    if not name or name in (*loaded.lineage, *resources.shipped_names()):
        message = f"the new methodology cannot be called {quoted(name)}. Give another with --name."
        raise refusal("name-taken", message)
    names = [decisions] if isinstance(decisions, str) else decisions
    asked = {each.fact.key: each for each in (find_decision(loaded, it) for it in names)}
    tested = list(asked.values()) or _leading_decisions(loaded)
    case = sample_case(loaded, [decision.fact.subject for decision in tested])
    if asked or not tested[0].is_table or tested[0].like:
        chosen = dict(_with_file_names({it.place: it for it in tested}.values()))
        texts = {file: copy_of(decision, loaded).text for file, decision in chosen.items()}
        listed = {file: decision.carried for file, decision in chosen.items()}
    else:
        fired = rules_fired(case, loaded, tested[0])
        texts, listed = {AMENDMENTS: first_amendment(tested[0], loaded, fired)}, {AMENDMENTS: False}
    files = {file: _modeline("rule-file") + text for file, text in texts.items()}
    files[SAMPLE_CASE] = _modeline("case") + case
    files[FIRST_TEST] = (
        f"{_modeline('case', '..')}"
        f"# A rule test. It expects what {printable(loaded.name)} gave when it was written.\n"
        "# When you change a rule, work out the new values yourself and put them here.\n"
        f"{expectations_text(case, loaded, tested, name)}\n{case}"
    )
    files |= _schema_files(loaded)
    files[resources.MANIFEST] = _manifest(name, _extends(base, folder), loaded, listed)
    return _write_new(folder, files)


def refresh_schemas(folder: PathLike) -> list[Path]:
    """Write the editor schemas of the methodology in a folder, from its vocabulary as it is now."""
    manifest = locate(Path(folder))
    files = _schema_files(load_methodology(manifest))
    paths = [manifest.parent / file for file in files]
    for path in paths:
        guard(path, _EARLIER_SCHEMA)
    for path, text in zip(paths, files.values(), strict=True):
        make_folders(path.parent, [])
        save(path, text, _EARLIER_SCHEMA)
    return paths


def _leading_decisions(methodology: Methodology) -> list[Decision]:
    """The tables nearest to what reports lead with, and of those the plainest."""
    decisions = {decision.fact.key: decision for decision in decisions_of(methodology)}
    if not decisions:
        raise refusal("no-decisions", f"{methodology.name} has no decision to copy. Add one to it.")
    first_topic = [it for topic in [*methodology.topics.values()][:1] for it in topic.sections]
    leading = [f"{section.subject}.{name}" for section in first_topic for name in section.facts]
    nearest = reachable(leading, lambda key: sorted(methodology.reads.get(key, ())))
    ranked = [decisions[key] for key in dict.fromkeys([*nearest, *decisions]) if key in decisions]
    ranked.sort(key=lambda it: (not it.is_table or bool(it.like), it.hit != "unique"))
    return ranked[:_TESTED_UNASKED]


def _with_file_names(decisions: Iterable[Decision]) -> Iterable[tuple[str, Decision]]:
    taken = Counter([SAMPLE_CASE, resources.MANIFEST])
    for decision in decisions:
        plain = f"{decision.name}.yaml".lower()  # some file systems ignore case
        taken[plain] += 1
        yield plain if taken[plain] == 1 else f"{plain[:-5]}-{taken[plain]}.yaml", decision


def _modeline(kind: str, top: str = ".") -> str:
    return f"# yaml-language-server: $schema={top}/{_schema_file(kind)}\n"


def _schema_file(kind: str) -> str:
    return f"schemas/{kind}.schema.json"


def _schema_files(methodology: Methodology) -> dict[str, str]:
    schemas = editor_schemas(methodology)  # only editors read them, so they are not indented
    return {_schema_file(kind): json.dumps(schema) + "\n" for kind, schema in schemas.items()}


def _extends(base: PathLike, folder: Path) -> str:
    if base in resources.shipped_names():
        return str(base)
    manifest = locate(base).resolve()
    target = manifest.parent if manifest.name == resources.MANIFEST else manifest
    try:
        path = Path(os.path.relpath(target, os.path.realpath(folder))).as_posix()
    except ValueError:  # on another drive
        return target.as_posix()
    return f"./{path}" if path in resources.shipped_names() else path


def manifest_head(name: str, extends: str, base: Methodology) -> str:
    """An overlay's methodology file, up to its lists of files."""
    lines = [
        "format: 1",
        f"name: {scalar_text(name)}",
        f"title: {scalar_text(f'Our own changes to {base.name}', in_flow=False)}",
        f"extends: {scalar_text(extends)}",
    ]
    if _OWN_SOURCE not in base.sources:
        lines += [
            f"sources:  # give a rule of your own: cite: {{source: {_OWN_SOURCE}, at: ...}}",
            f"  {_OWN_SOURCE}: {{title: Our own policy}}",
        ]
    return "\n".join(lines) + "\n"


def _manifest(name: str, extends: str, base: Methodology, listed: Mapping[str, bool]) -> str:
    """`listed` says of each rule file whether it is carried."""
    lines = manifest_head(name, extends, base).splitlines()
    headings = {
        False: "include:  # each decision in these amends or replaces the one of the same name",
        True: "carry:  # likewise, but marked as carried. Move a file to include once it is yours",
    }
    for carried, heading in headings.items():
        if files := [file for file in listed if listed[file] == carried]:
            lines += [heading, *(f"  - {file}" for file in files)]
    return _modeline("methodology") + "\n".join([*lines, *set_lines(base)]) + "\n"


def _write_new(folder: Path, files: Mapping[str, str]) -> list[Path]:
    """All of the files or none."""
    paths = [folder / file for file in files]
    for path in reversed(paths):
        if os.path.lexists(path):  # even a link that leads nowhere
            raise _NO_FILE.refusal(path)
    with all_or_none() as made:
        for path, text in zip(paths, files.values(), strict=True):
            make_folders(path.parent, made)
            save(path, text, _NO_FILE)
            made.append(path)
    return paths
