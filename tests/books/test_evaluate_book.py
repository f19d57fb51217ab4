from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from fractions import Fraction

import pytest

from notchwork.books import evaluate_book, tidy_table
from support import ROOT, posix_only, refusal_of, write

RULES = ROOT / "examples" / "library"
CASES = 40


@pytest.fixture
def book(tmp_path):
    """Case n has a book that is n days late, but for the seventh, which is bad."""
    for late in range(CASES):
        due = "soon" if late == 7 else "2026-01-01"
        as_of = f"2026-{1 + late // 31:02}-{1 + late % 31:02}"
        write(tmp_path / f"{late:02}.yaml", f"as_of: {as_of}\nloans: [{{id: a, due: {due}}}]")
    return tmp_path


def fees(book, executor=None):
    entries = evaluate_book(book, RULES, facts=["fee"], executor=executor)
    return [entry.values["library"][0].value if entry.ok else None for entry in entries]


EXPECTED = [None if late == 7 else Fraction(late, 10) for late in range(CASES)]


def test_cases_come_in_order_and_a_bad_one_costs_no_other(book):
    assert fees(book) == EXPECTED


@pytest.mark.parametrize("pool", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_an_executor_changes_nothing(book, pool):
    with pool(2) as executor:
        assert fees(book, executor) == EXPECTED


def test_the_same_call_spreads_over_dask_workers(book):
    from distributed import Client, LocalCluster

    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "threads_per_worker": 1}
    with LocalCluster(n_workers=2, **local) as cluster, Client(cluster) as client:
        assert fees(book, client.get_executor()) == EXPECTED
        done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(done) == 2
    assert min(done.values()) > 0


def test_only_a_few_cases_are_in_hand_at_a_time(book):
    class Counting:
        submitted = 0

        def submit(self, task):
            self.submitted += 1
            future = Future()
            future.set_result(task())
            return future

    def endless():
        while True:
            yield book / "01.yaml"

    executor = Counting()
    assert next(evaluate_book(endless(), RULES, executor=executor)).ok
    assert executor.submitted <= 16


def test_pandas_reads_the_tidy_table(book):
    import pandas

    table = pandas.DataFrame(tidy_table(evaluate_book(book, RULES, facts=["fee"])))
    assert table["number"].sum() == pytest.approx((sum(range(CASES)) - 7) / 10)
    [message] = table[table["status"] == "bad_case"]["message"]
    assert '07.yaml:2:22: a.due: cannot read "soon"' in message


def test_a_folder_is_searched_below_but_not_for_rules_or_stray_files(tmp_path):
    names = ["b.yaml", "a/c.YML", ".hidden.yaml", "~$lock.xlsx", "notes.md", "r/methodology.yaml"]
    for name in names:
        write(tmp_path / name, "as_of: 2026-01-01")
    assert [entry.path.name for entry in evaluate_book(tmp_path, RULES)] == ["b.yaml", "c.YML"]
    (tmp_path / "empty").mkdir()
    assert "holds no cases" in str(refusal_of(list, evaluate_book(tmp_path / "empty", RULES)))


def test_relative_paths_start_from_the_folder_of_the_call(tmp_path, monkeypatch):
    for folder, day in (("first", 11), ("second", 21)):
        write(
            tmp_path / folder / "b/a.yaml",
            f"as_of: 2026-01-{day}\nloans: [{{id: a, due: 2026-01-01}}]",
        )
    write(tmp_path / "second/b/bad.yaml", "loans: [{id: a, due: soon}]")
    with ProcessPoolExecutor(1) as pool:
        monkeypatch.chdir(tmp_path / "first")
        assert fees("b", pool) == [1]
        monkeypatch.chdir(tmp_path / "second")
        assert fees("b", pool) == [2, None]
        alone = list(evaluate_book("b", RULES))
        assert list(evaluate_book("b", RULES, executor=pool)) == alone
    not_yet_read = evaluate_book("b", RULES)
    monkeypatch.chdir(tmp_path / "first")
    assert list(not_yet_read) == alone


@posix_only
def test_linked_folders_are_read_once_and_a_broken_link_is_reported(tmp_path):
    write(tmp_path / "book/a.yaml", "as_of: 2026-01-01")
    write(tmp_path / "elsewhere/b.yaml", "as_of: 2026-01-01")
    links = {"q1": "../elsewhere", "q1-again": "q1", "loop": ".", "up": "..", "2026.Q2": "gone"}
    for name, target in links.items():
        (tmp_path / "book" / name).symlink_to(target)
    entries = evaluate_book(tmp_path / "book", RULES)
    assert [(str(it.path.relative_to(tmp_path / "book")), it.ok) for it in entries] == [
        ("2026.Q2", False),
        ("a.yaml", True),
        ("q1/b.yaml", True),
    ]
