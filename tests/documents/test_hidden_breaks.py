"""Characters at which PyYAML ends a line, though an editor shows no break."""

import pytest

from notchwork.base.diagnostics import Problems
from notchwork.documents.yaml_reader import read_yaml

pytestmark = pytest.mark.parametrize("unseen", "\x85\u2028\u2029", ids=ascii)


def read(text):
    problems = Problems()
    return read_yaml(text, "f.yaml", problems), list(map(str, problems.errors))


def test_one_that_ends_a_comment_early_is_refused_and_named(unseen):
    _, [mistake] = read(f'a: "x{unseen}y"\n# old:{unseen}b: y\nc: z # end{unseen}\n')
    assert mistake.startswith(f"f.yaml:2:7: the unseen character U+{ord(unseen):04X} here")


@pytest.mark.parametrize("text", ["a: x # end{0}\nb: y\n", "a: x # see{0}page 3\nb: y\n"])
def test_one_that_can_mean_only_one_thing_is_let_be(unseen, text):
    assert read(text.format(unseen)) == ([{"a": "x", "b": "y"}], [])


def test_a_file_may_end_every_line_with_one(unseen):
    assert read(f"# note{unseen}a: x{unseen}b: y{unseen}") == ([{"a": "x", "b": "y"}], [])
