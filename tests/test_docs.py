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
from collections import Counter

import pytest

from support import ROOT, write

DOCS = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [*sorted(ROOT.glob("*.md")), ROOT / "benchmarks/data/README.md", *DOCS]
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


def prose_of(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors_in(page):
    """As GitHub makes them: no punctuation, hyphens for spaces, and repeats numbered."""
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    counts = Counter(re.sub(r"[^\w -]", "", it.lower()).replace(" ", "-") for it in headings)
    return {f"{name}-{n}" if n else name for name, count in counts.items() for n in range(count)}


def links_in(page):
    """Each relative link, as the file and the anchor that it names."""
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose_of(page)):
        path, _, anchor = link.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def broken_links(page):
    return [
        (target.name, anchor)
        for target, anchor in links_in(page)
        if not target.exists() or (anchor and anchor not in anchors_in(target))
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_and_anchors_lead_somewhere(page):
    assert broken_links(page) == []


def test_a_missing_file_or_heading_is_a_broken_link(tmp_path):
    page = tmp_path / "a.md"
    page.write_text("# A `b`, c\n```sh\n# d\n```\n[1](#a-b-c) [2](a.md#d) [3](e.md)\n")
    assert broken_links(page) == [("a.md", "d"), ("e.md", "")]


def test_the_readme_leads_to_every_page():
    linked = {target for target, _ in links_in(ROOT / "README.md")}
    assert [page for page in DOCS if page not in linked] == []


def test_pages_named_in_code_and_rules_exist():
    named = {
        name
        for folder in ("engine", "rules", "schemas", "examples", "scripts", "benchmarks")
        for file in (ROOT / folder).rglob("*")
        if file.suffix in (".py", ".yaml", ".json", ".html", ".js")
        for name in re.findall(r"\bdocs/[\w/-]+\.md", file.read_text(encoding="utf-8"))
    }
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_paths_in_the_contributors_guide_exist():
    paths = re.findall(r"`([\w.-]+/[\w./-]*)`", prose_of(ROOT / "CONTRIBUTING.md"))
    assert paths
    assert [path for path in paths if not (ROOT / path).exists()] == []
