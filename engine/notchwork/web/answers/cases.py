"""Starting a case: the workspace, the vocabulary for its forms, the example, and uploads."""

from __future__ import annotations

import base64
import contextlib
from collections import Counter
from pathlib import PureWindowsPath

from notchwork.api.reading import case_from_bytes, read_case
from notchwork.audit.inputs import filled_inputs
from notchwork.authoring.inputs import if_left_out
from notchwork.authoring.rulebook import fact_data
from notchwork.authoring.scaffold import SAMPLE_CASE
from notchwork.base import resources
from notchwork.base.diagnostics import NotchworkError, refusal
from notchwork.base.version import __version__
from notchwork.base.warnings import where_of
from notchwork.cases.case import Case
from notchwork.cases.draft import CaseVocabulary
from notchwork.loading.library import editions
from notchwork.model.json_data import Data, data_of
from notchwork.model.methodology import Fact, Methodology
from notchwork.render.text.report import MARKS, MEANINGS
from notchwork.render.wording import in_words, value_in_words
from notchwork.web.case_text import whatifs_in
from notchwork.web.guards import UPLOAD_BYTES
from notchwork.web.query import Query, problem_data


def workspace(query: Query) -> Data:
    space = query.workspace
    listed, about = [], {}
    for identifier in space.methodologies():
        loaded = space.try_load(identifier)
        name, title = (loaded.name, loaded.title) if loaded else (identifier, "")
        listed.append({"id": identifier, "name": name, "title": title, "loads": bool(loaded)})
        about[identifier] = _about(loaded) if loaded else {}
    return {
        "version": __version__,
        "folder": str(space.root),
        "methodologies": listed,
        "chosen": list(space.chosen),
        "start": space.case and _case_data(space.case),
        "start_file": space.case_path and str(space.case_path),
        "case_files": space.case_files(),
        "upload_bytes": UPLOAD_BYTES,
        "display": {
            "about": about,
            "run": space.run,
            "started_with": repr((space.chosen, space.reading)),
            "marks": {it: {"mark": MARKS[it], "meaning": MEANINGS[it]} for it in MARKS},
        },
    }


def _about(methodology: Methodology) -> Data:
    """Whose rules they are, if they build on shipped ones. The editions are one `family`."""
    root = methodology.lineage[-1]
    publishers = Counter(it.publisher for it in methodology.sources.values() if it.publisher)
    is_shipped = methodology.bundle[0].manifest.shipped
    return {
        "publisher": max(publishers, key=publishers.__getitem__, default="") if is_shipped else "",
        "effective": str(methodology.effective or ""),
        "family": "" if root in editions() else root,
    }


def _case_data(case: Case) -> Data:
    warnings = list(map(problem_data, case.warnings))
    return {"case": case.to_dict(), "filled": filled_inputs(case), "warnings": warnings}


def held(query: Query, case: Case, content: bytes = b"") -> Data:
    """All that a client must keep, to send the same case back. `content` is what it was read from.

    A warning that the case draws by itself comes afresh each time, and goes when it is mended.
    """
    data, recurring = _case_data(case), {"edition-not-in-force"}
    if case.warnings:
        again = {"case": data["case"], "methodologies": query.ids}
        with contextlib.suppress(NotchworkError):
            recurring |= {it.message for it in Query(query.workspace, again).case().warnings}
    whatifs = whatifs_in(content.decode(errors="replace").replace("\r\n", "\n"))
    warnings = [
        {"code": it.code, "where": where_of(it), "message": it.message}
        for it in case.warnings
        if recurring.isdisjoint((it.code, it.message))
    ]
    return data | {"reading_warnings": warnings, "whatifs": whatifs}


def example(query: Query) -> Data:
    """The shipped example, or for rules from another field the case that lies beside them."""
    for each in query.methodologies:  # another regime's example serves the editions too
        if each.bundle[0].manifest.shipped and each.lineage[-1] not in editions():
            path = resources.example_case(each.lineage[-1])
            return held(query, read_case(path, query.methodologies))
    if any(each.lineage[-1] in editions() for each in query.methodologies):
        return held(query, read_case(resources.EXAMPLE_CASE, query.methodologies))
    for identifier in query.ids:
        path = query.workspace.manifest(identifier).with_name(SAMPLE_CASE)
        if query.workspace.holds(path) and path.is_file():
            return held(query, read_case(path, query.methodologies))
    message = f"these rules have no example. Put a {SAMPLE_CASE} beside them, or start empty."
    raise refusal("no-example", message)


def uploaded(query: Query) -> tuple[bytes, str]:
    """The file in the request, and its name without any folder."""
    try:
        content = base64.b64decode(query.body["content"], validate=True)
    except ValueError:
        raise refusal("bad-request", "content is not Base64. Encode the file's bytes.") from None
    return content, PureWindowsPath(query.body["name"]).name


def read(query: Query) -> Data:
    (content, label), options = uploaded(query), query.body.get("options", {})
    return held(query, case_from_bytes(content, label, query.methodologies, **options), content)


def vocabulary(query: Query) -> Data:
    known = CaseVocabulary(query.methodologies)
    sizes = {
        subject: transaction.size
        for each in query.methodologies
        for subject, transaction in each.studies.transactions.items()
    }
    subjects = [
        {
            **data_of(subject, "name plural title"),
            "inputs": [_input_data(fact, known) for fact in known.inputs[name].values()],
            "derived": list(map(_fact_data, known.derived[name].values())),
            "size": sizes.get(name),
        }
        for name, subject in known.subjects.items()
    ]
    return {"subjects": subjects}


def _fact_data(fact: Fact) -> Data:
    return {
        **fact_data(fact),
        "endless": list(fact.type.endless),
        "words": {it: in_words(it) for it in ("true", "false", *fact.type.choices)},
        **data_of(fact.type, "unit many"),
        "to": fact.type.target or None,
    }


def _input_data(fact: Fact, known: CaseVocabulary) -> Data:
    is_formula = any(fact.key in each.decisions for each in known.methodologies)
    return {
        **_fact_data(fact),
        **data_of(fact, "core aliases"),
        "if_left_out": (left_out := if_left_out(fact, known.methodologies)),
        "stands_in": "worked out" if is_formula else value_in_words(left_out, fact.type),
    }
