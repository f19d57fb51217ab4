"""Page one: the figures that the rule files put first, under each regime's edition in force.

A page with no script cannot measure itself, so its tables are cut to an estimate of the room left.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from notchwork.inference.frame import Cell
from notchwork.planning.excess import Excess, excess
from notchwork.planning.first_limit import first_headroom
from notchwork.planning.headroom import LimitHeadroom
from notchwork.planning.main_blanks import Doubt, main_blanks
from notchwork.planning.sensitivity import FigureRange, Sensitivity, parameter_ranges
from notchwork.render.html.headlines import Headlines
from notchwork.render.html.runoff import MOST_SUBJECTS, RunoffView, runoff_view
from notchwork.render.html.workings import Workings
from notchwork.render.sensitivity import effect_text, ends_text
from notchwork.results.result import Result

_ASSUMPTIONS, _BLANKS, _LIMITS, _ROWS = 3, 2, 4, 12  # the most that are shown
_FEWEST_ROWS = 2
# In rows of a table: what a page of Letter has left beside its fixed parts, and what others take.
_PAGE, _TILES, _PLAN, _HEADING, _WRAPPED = 37.0, 5.4, 2.8, 1.4, 0.8
_WIDTH = 105  # characters, in a wide typeface


class Shown(NamedTuple):
    label: str
    cell: Cell
    range: FigureRange

    @property
    def width(self) -> int:
        it = self.range
        ends = ends_text(it.low, it.high) if it.has_range else ""
        return len(it.value.text) + len(ends) + sum(len(end.text) + 3 for end in it.spread) + 4


@dataclass
class Subjects:
    """The figures of some subjects of one kind, by id and then by title."""

    title: str
    count: int  # with those for which there is no room
    rows: dict[str, dict[str, Shown]] = field(default_factory=dict)
    sizes: dict[str, str] = field(default_factory=dict)
    size_title: str = ""

    @property
    def columns(self) -> list[str]:
        return list(dict.fromkeys(title for row in self.rows.values() for title in row))

    @property
    def lines(self) -> float:
        rows = self.rows.values()
        widths = [max(row[it].width for row in rows if it in row) for it in self.columns]
        needed = max(map(len, self.rows), default=0) + 14 * bool(self.sizes) + sum(widths)
        return bool(rows) * (_HEADING + _WRAPPED) + len(rows) * (1 + _WRAPPED * (needed > _WIDTH))


@dataclass(frozen=True)
class Plan:
    """What lies ahead under one methodology."""

    label: str
    runoff: RunoffView | None
    like: str = ""
    limits: Sequence[tuple[LimitHeadroom, Excess | None]] = ()
    notes: tuple[str, ...] = ()  # on headroom

    @property
    def lines(self) -> float:
        step = self.runoff and self.runoff.step
        moves = len(step.moves) + bool(step.sliding) if step else 0
        return _PLAN + max(len(self.limits), moves) if self.limits or self.runoff else 0


@dataclass(frozen=True)
class Summary:
    tiles: Sequence[tuple[str, Sequence[Shown]]]  # each subject's id, with its figures
    tables: Sequence[Subjects]
    plans: Sequence[Plan]
    assumptions: Sequence[Doubt]
    blanks: Sequence[Doubt]
    untried: int  # blanks

    @property
    def shown(self) -> list[Shown]:
        rows = [row for table in self.tables for row in table.rows.values()]
        in_tiles = [it for _, figures in self.tiles for it in figures]
        return in_tiles + [it for row in rows for it in row.values()]

    @property
    def lines(self) -> float:
        doubts = sum(
            1 + _WRAPPED * (len(it.driver.title) > 35 or len(effect_text(it.value, it.driver)) > 35)
            for it in (*self.assumptions, *self.blanks)
        )
        parts = sum(it.lines for it in self.tables) + sum(it.lines for it in self.plans)
        return _TILES * len(self.tiles) + parts + doubts + bool(self.blanks) + bool(self.untried)


def summarise(workings: Workings, labels: Sequence[str], taken: float) -> Summary | None:
    """Other things have `taken` some rows of the page."""
    results = {label: workings.comparison[label] for label in labels}
    if not results or not (page := Headlines(results)).cells:
        return None
    plans = [_plan(it, results[it], workings.cells(it), page.leading[it]) for it in labels]
    listed = list(page.listed())
    on_page = [{it: page.cells[lead][it]} for it, lead in page.leads.items()]
    on_page += [page.not_in_tiles(it) for _, _, ids in listed for it in ids[:_ROWS]]
    cells = {it: [cell for each in on_page for cell in each.get(it, ())] for it in labels}
    ranked = {it: list(filter(set(page.leading[it]).__contains__, cells[it])) for it in labels}
    study = parameter_ranges(results, cells, ranked)
    tiles = [
        (it, list(_shown(study, it, {label: page.cells[it][label]})))
        for label, it in page.leads.items()
    ]
    tables = [_table(page, study, *it) for it in listed]
    doubts, untried = main_blanks(results, ranked)
    summary = Summary(tiles, tables, plans, _assumptions(study), doubts[:_BLANKS], untried)
    while summary.lines + taken > _PAGE and any(it.rows for it in tables):
        longest = max(reversed(tables), key=lambda it: len(it.rows))
        if len(longest.rows) > _FEWEST_ROWS:
            longest.rows.popitem()
        elif tiles:
            longest.rows.clear()
        else:
            break
    return summary


def _shown(study: Sensitivity, subject_id: str, cells: Mapping[str, list[Cell]]) -> Iterator[Shown]:
    for label, own in cells.items():
        for cell in own:
            yield Shown(label, cell, study[label][f"{subject_id}.{cell.key.partition('.')[2]}"])


def _table(
    page: Headlines, study: Sensitivity, kind: str, result: Result, ids: Sequence[str]
) -> Subjects:
    has_more = set(page.leads.values()) & (set(page.case.columns[kind].ids) - set(ids))
    table = Subjects(f"{'other ' * bool(has_more)}{page.case.plurals[kind]}".capitalize(), len(ids))
    for subject_id in ids[:_ROWS]:
        figures = _shown(study, subject_id, page.not_in_tiles(subject_id))
        table.rows[subject_id] = {it.range.title: it for it in figures}
    if transaction := result.methodology.studies.transactions.get(kind):
        table.sizes = {it: result[f"{it}.{transaction.size}"].text for it in table.rows}
        table.size_title = result.methodology.facts[f"{kind}.{transaction.size}"].title
    return table


def _assumptions(study: Sensitivity) -> list[Doubt]:
    """Those that move the leading figures most, and then those that move any other."""
    found = [
        (figure.headline, Doubt(label, figure.title, figure.value, driver))
        for label, figures in study.items()
        for figure in figures.values()
        for driver in figure.drivers
    ]
    best: dict[str, Doubt] = {}
    for _, doubt in sorted(found, key=lambda it: (not it[0], -it[1].driver.weight)):
        best.setdefault(doubt.driver.name, doubt)
    return list(best.values())[:_ASSUMPTIONS]


def _plan(label: str, result: Result, shown: set[Cell], leading: Sequence[Cell]) -> Plan:
    case, methodology = result.case, result.methodology
    study = first_headroom(case, methodology) if len(case.index) <= MOST_SUBJECTS else None
    found = study[methodology.name] if study else ()
    rooms = [it for it in found if it.status not in ("not_applicable", "not_covered")]
    rooms.sort(key=lambda it: (it.status != "already_over", it.value is None, it.value or 0))
    runoff = runoff_view(label, result, shown | set(leading), leading)
    if not study or all(it.status == "unknown" for it in rooms):
        return Plan(label, runoff)
    pairs = [(it, excess(result, it)) for it in rooms[:_LIMITS]]
    return Plan(label, runoff, study.like, pairs, study.notes)
