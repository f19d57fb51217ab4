"""Helpers that tests share."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

import notchwork
from notchwork.cli import notchwork as command_line
from notchwork.inference.matchers import rete_available
from notchwork.loading.build import build
from notchwork.model.methodology import Layer, SourceFile

ROOT = Path(__file__).resolve().parents[1]
EXAMPLE = ROOT / "examples" / "group.yaml"
ENGINES = ("compiled", "rete") if rete_available() else ("compiled",)
needs_rete = pytest.mark.skipif(not rete_available(), reason="durable-rules is not installed")
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs signals, links or devices")

MANIFEST = "format: 1\nname: test\nsources: {book: {title: The book}}\n"
ITEMS = "subjects: {item: {plural: items}}\nsubject: item\n"


def run_cli(*arguments):
    """`color` stops click from stripping the escape sequences that a terminal would get."""
    words = list(map(str, arguments))
    return CliRunner().invoke(command_line, words, catch_exceptions=False, color=True)


def run_python(*arguments, environment=(), **options):
    """Runs this checkout's code in a process of its own."""
    variables = {**os.environ, "PYTHONPATH": str(ROOT / "engine"), **dict(environment)}
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 120, **options}
    return subprocess.run([sys.executable, *map(str, arguments)], env=variables, **options)


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def overlay(folder, rules, extends="2025", name="house"):
    """Writes a methodology with one rule file, and gives its folder."""
    write(Path(folder) / "rules.yaml", rules)
    manifest = f'format: 1\nname: {name}\nextends: "{extends}"\ninclude: [rules.yaml]\n'
    return write(Path(folder) / "methodology.yaml", manifest).parent


def methodology_of(*texts):
    """A methodology from the texts of whole rule files."""
    files = [SourceFile(f"rules{n}.yaml", textwrap.dedent(text)) for n, text in enumerate(texts)]
    return build((Layer(SourceFile("methodology.yaml", MANIFEST), tuple(files)),))


def item_rules(text):
    """A methodology with one subject, `item`, from its facts and decisions."""
    return methodology_of(ITEMS + textwrap.dedent(text))


def evaluate_items(methodology, *items, engine="compiled", **more):
    """Items are called a, b, c and so on unless they have ids."""
    listed = [{"id": chr(ord("a") + n), **item} for n, item in enumerate(items)]
    case = notchwork.case_from_dict({"as_of": "2025-01-01", "items": listed, **more}, methodology)
    return notchwork.evaluate(case, methodology, engine=engine)


def refusal_of(action, *arguments, **keywords):
    with pytest.raises(notchwork.NotchworkError) as caught:
        action(*arguments, **keywords)
    return caught.value
