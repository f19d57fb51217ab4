import pytest
import yaml

from notchwork.base.diagnostics import Place, Problems
from notchwork.documents.nodes import text_of
from notchwork.documents.yaml_reader import read_yaml


def read(text):
    problems = Problems()
    return read_yaml(text, "f.yaml", problems)[0], problems.errors


@pytest.mark.parametrize(
    "word", ["on", "no", "off", "y", "1:30", "2025-01-01", "1_000", "0o7", ".inf"]
)
def test_what_yaml_1_1_would_guess_stays_text(word):
    assert read(f"{word}: {word}")[0] == {word: word}


@pytest.mark.parametrize(("written", "number"), [("010", 10), ("1e3", 1000), ("1.50", 1.5)])
def test_a_number_keeps_its_text(written, number):
    value = read(f"a: {written}")[0]["a"]
    assert (value, text_of(value)) == (number, written)


def test_every_value_knows_its_place():
    document, _ = read("a:\n  - {b: 1}\n")
    assert document["a"][0].key_places["b"] == Place("f.yaml", 2, 6)
    assert document["a"][0].places["b"] == Place("f.yaml", 2, 9)


def test_a_repeated_key_is_refused():
    [error] = read("a: 1\nb: 2\na: 3\n")[1]
    assert str(error).startswith('f.yaml:3:1: the key "a" repeats line 1')


def test_pyyaml_itself_is_left_as_it_was():
    read("a: on")
    assert yaml.safe_load("a: on") == {"a": True}
