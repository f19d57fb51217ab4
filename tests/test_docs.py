"""Runs the examples in the README and the docs, each page in a folder of its own.

- A block that follows `<!-- file: PATH -->` is saved there.
- In a `console` block each `$ notchwork ...` is run, and must print the lines below it. `...`
  stands for any lines. It must exit with 0, or as a closing `# exits 1` says.
- A `pycon` block is a doctest.
"""

import doctest
import re
import shlex
import shutil

import pytest

from support import ROOT, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"(?:<!-- file: (\S+) -->\n+)?^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def examples_in(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [block for block in blocks if block[0] or block[1] in ("console", "pycon")]


def run_console(block, cli):
    for step in block.replace("\\\n", " ").split("$ notchwork ")[1:]:
        command, *expected = step.splitlines()
        status = re.search(r"# exits (\d)", command)
        result = cli(*shlex.split(command, comments=True))
        assert result.exit_code == (int(status[1]) if status else 0), result.output
        pattern = "".join(
            r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + r"\n" for line in expected
        )
        assert not expected or re.fullmatch(pattern, result.output), f"{command}\n{result.output}"


@pytest.mark.parametrize("page", [it for it in PAGES if examples_in(it)], ids=lambda it: it.stem)
def test_examples_run_as_shown(page, cli):
    shutil.copytree(ROOT / "examples", "examples")
    names = {}
    for path, language, text in examples_in(page):
        if path:
            write(path, text)
        elif language == "console":
            run_console(text, cli)
        else:
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
            assert runner.run(test, clear_globs=False).failed == 0
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
