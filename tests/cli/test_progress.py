import io
import sys
import threading

import pytest

from notchwork.base.progress import counted
from notchwork.cli import book, progress
from notchwork.cli.output import Output


class Terminal(io.StringIO):
    def __init__(self):
        super().__init__()
        self.drawn = threading.Event()

    def isatty(self):
        return True

    def write(self, text):
        count = super().write(text)
        if " of " in text:
            self.drawn.set()
        return count


def as_seen(text):
    """The lines that are left on a screen, where a carriage return writes over."""
    lines = []
    for line in text.split("\n"):
        shown = ""
        for part in line.split("\r"):
            shown = part + shown[len(part) :]
        lines.append(shown.rstrip())
    return lines


@pytest.fixture
def at_once(monkeypatch):
    monkeypatch.setattr(progress, "QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "_REDRAW_SECONDS", 0.001)


def test_long_work_is_counted_and_leaves_no_mark(monkeypatch, at_once):
    terminal = Terminal()
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(sys, "stdout", terminal)
    with progress.progress_shown():
        for _ in counted(range(3), "Following subjects"):
            assert terminal.drawn.wait(30)
        print("Done")
    assert "Following subjects: 1 of 3" in terminal.getvalue()
    assert as_seen(terminal.getvalue()) == ["Done", ""]


def test_work_that_ends_soon_shows_nothing(monkeypatch):
    monkeypatch.setattr(progress, "QUIET_SECONDS", 3600)
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with progress.progress_shown():
        assert list(counted("ab", "Letters")) == ["a", "b"]
    assert terminal.getvalue() == ""


def test_nothing_is_started_for_a_file_or_a_pipe(monkeypatch, at_once):
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    before = threading.active_count()
    with progress.progress_shown():
        assert threading.active_count() == before


def test_a_book_ends_the_line_before_its_own_bar(monkeypatch, tmp_path):
    (tmp_path / "case.yaml").write_text("as_of: 2025-12-31\ninstruments: [{id: a}]")
    monkeypatch.setattr(sys, "stderr", Terminal())
    threads = []
    monkeypatch.setattr(
        book, "stream", lambda *_, **__: threads.append(threading.active_count()) or ()
    )
    before = threading.active_count()
    with progress.progress_shown():
        output = Output("csv", tmp_path / "out.csv")
        book.write_book(book.Book([tmp_path], [], {}, jobs=1), None, output)
    assert threads == [before]
