"""Runs rule tests: cases that say under `expect` what the rules should give."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any

from notchwork.api.evaluating import evaluate
from notchwork.api.reading import case_from_bytes
from notchwork.authoring.coverage import Coverage, RuleSite, fired_behind
from notchwork.authoring.discovery import Shelf, default_paths, find_tests, label_of
from notchwork.authoring.expectations import meets
from notchwork.base.diagnostics import Diagnostic, Mistake, NotchworkError, Problems
from notchwork.cases.case import Expectation
from notchwork.documents.files import decode, read_bytes
from notchwork.documents.nodes import Map
from notchwork.documents.yaml_reader import read_yaml
from notchwork.inference.matchers import Engine
from notchwork.loading.library import Methodologies, Parameters, PathLike
from notchwork.loading.settings import refuse_unknown, with_its_own
from notchwork.model.json_data import data_of
from notchwork.model.methodology import Methodology
from notchwork.results.explanation import Explanation
from notchwork.results.result import JSON_FORMAT, Result

_SHEET_SUFFIXES = (".xlsx", ".csv", ".tsv")


@dataclass(frozen=True)
class Outcome:
    """One expectation, and what the rules gave."""

    expectation: Expectation
    explanation: Explanation
    passed: bool

    def to_dict(self) -> dict[str, Any]:
        expected = self.expectation
        data = {
            **data_of(expected, "methodology subject fact"),
            "line": expected.place.line if expected.place else 0,
            "passed": self.passed,
            "expected": expected.value if isinstance(expected.value, str) else list(expected.value),
            "actual": self.explanation.value.to_dict(),
        }
        return data if self.passed else {**data, "trace": self.explanation.to_dict()["steps"]}


@dataclass
class FileOutcome:
    file: str
    outcomes: list[Outcome] = field(default_factory=list)
    mistakes: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)

    @property
    def status(self) -> str:
        if self.mistakes:
            return "unusable"
        if not self.outcomes:
            return "skipped"
        return "passed" if all(outcome.passed for outcome in self.outcomes) else "failed"

    def to_dict(self) -> dict[str, Any]:
        return {
            **data_of(self, "file status"),
            "mistakes": list(map(str, self.mistakes)),
            "expectations": [outcome.to_dict() for outcome in self.outcomes],
        }


@dataclass(frozen=True)
class RuleTestRun:
    """`passed`, `mistakes`, `coverage` and `to_dict` are public."""

    files: tuple[FileOutcome, ...]
    coverage: Coverage
    tested: Mapping[str, Methodology] = field(default_factory=dict)  # as they ran, by name

    @property
    def outcomes(self) -> list[Outcome]:
        return [outcome for file in self.files for outcome in file.outcomes]

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if not outcome.passed]

    @property
    def mistakes(self) -> list[Diagnostic]:
        """What kept tests from running. A broken methodology is reported once."""
        return list(dict.fromkeys(found for file in self.files for found in file.mistakes))

    @property
    def passed(self) -> bool:
        """False too if nothing ran."""
        return bool(self.outcomes) and not self.failures and not self.mistakes

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `notchwork test`."""
        return {
            "format": JSON_FORMAT,
            "passed": self.passed,
            "expectations": len(self.outcomes),
            "failures": len(self.failures),
            **data_of(self, "files coverage"),
        }


def run_tests(
    paths: PathLike | Iterable[PathLike] = (),
    methodologies: Methodologies = None,
    *,
    engine: Engine | None = None,
    parameters: Parameters = None,
) -> RuleTestRun:
    """Run the rule tests in files and folders. A key under `expect` may name `methodologies`.

    With no paths: the tests of `methodologies`, or else of the methodology in the current folder,
    or else of the shipped editions.
    """
    if isinstance(paths, str | os.PathLike):
        paths = [paths]
    if isinstance(methodologies, Methodology | str | os.PathLike):
        methodologies = [methodologies]
    supplied = list(methodologies or ())
    runner = _Runner(Shelf(supplied), engine, parameters or {})
    files = tuple(map(runner.run, find_tests(list(map(Path, paths)) or default_paths(supplied))))
    measured = runner.shelf.supplied or runner.tested
    if measured:
        refuse_unknown(parameters or {}, [*measured, *runner.tested])
    return RuleTestRun(files, Coverage.of(measured, runner.fired), runner.as_run)


class _Runner:
    def __init__(
        self, shelf: Shelf, engine: Engine | None, parameters: Mapping[str, object]
    ) -> None:
        self.shelf = shelf
        self.with_parameters = cache(partial(with_its_own, parameters=parameters))
        self.engine = engine
        self.tested: list[Methodology] = []
        self.as_run: dict[str, Methodology] = {}
        self.fired: set[RuleSite] = set()

    def run(self, path: Path) -> FileOutcome:
        file = FileOutcome(label_of(path))
        try:
            content = read_bytes(path)
            if path.suffix.lower() in _SHEET_SUFFIXES:  # they have no place for expectations
                return file
            holder = self.shelf.holder_of(path)
            named = self._named_in(decode(content, file.file), file.file, path)
            self.tested += [holder] if holder else named.values()
            readers = list(named.values()) or self.shelf.supplied or holder
            case = case_from_bytes(content, file.file, readers)
            file.warnings += case.warnings
            for key, methodology in named.items():
                rules = self.as_run[key] = self.with_parameters(methodology)
                expected = [it for it in case.expectations if it.methodology == key]
                self._compare(evaluate(case, rules, facts=(), engine=self.engine), expected, file)
        except NotchworkError as error:
            file.mistakes += error.diagnostics
        return file

    def _named_in(self, text: str, label: str, path: Path) -> dict[str, Methodology]:
        """The case is read by these, so they are looked up first. Its reader reports bad shapes."""
        documents = read_yaml(text, label, Problems())
        expect = documents[0].get("expect") if documents and isinstance(documents[0], Map) else None
        if not isinstance(expect, Map):
            return {}
        return {key: self.shelf.named(key, path, expect.key_places[key]) for key in expect}

    def _compare(self, result: Result, expected: Sequence[Expectation], file: FileOutcome) -> None:
        cells = []
        for each in expected:
            reference = f"{each.subject}.{each.fact}"
            try:
                step = Explanation(result, result.cell(reference))
                passed = meets(result.raw(step.cell), each.value, step.fact.type, result.case)
            except NotchworkError as error:
                file.mistakes += [
                    Diagnostic(found.code, found.message, each.place) for found in error.diagnostics
                ]
            except Mistake as mistake:
                message = f"{reference}: {mistake.message}"
                file.mistakes.append(Diagnostic(mistake.code, message, each.place))
            else:
                file.outcomes.append(Outcome(each, step, passed))
                cells.append(step.cell)
        self.fired.update(fired_behind(result, cells))
