"""Chooses and arranges what a report shows, by the topics that the rules declare."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

from notchwork.base.diagnostics import require_known
from notchwork.inference.frame import Cell
from notchwork.model.methodology import Fact, Methodology, Section, Topic
from notchwork.results.comparison import Comparison, differ
from notchwork.results.result import Result
from notchwork.results.value import Value


@dataclass(frozen=True)
class Row:
    subject: str  # its id
    fact: Fact
    values: tuple[Value | None, ...]  # by methodology; None where it has no such fact
    spreads: tuple[tuple[Value, ...], ...]  # by methodology: best and worst, if they are apart

    @property
    def differs(self) -> bool:
        known = [at for at, value in enumerate(self.values) if value and value.status == "known"]
        spreads = {tuple(end.text for end in self.spreads[at]) for at in known}
        return differ(self.values) or len(spreads) > 1

    def measures(self, labels: Iterable[str]) -> dict[str, str]:
        """What each methodology measures by this name, if they measure different things."""
        pairs = zip(labels, self.values, strict=True)
        found = {label: value.measure for label, value in pairs if value and value.measure}
        return found if len(set(found.values())) > 1 else {}

    def text(self, column: int) -> str:
        value, spread = self.values[column], self.spreads[column]
        text = value.text if value else "not covered"
        return f"{text} ({spread_text(spread)})" if spread else text


@dataclass(frozen=True)
class Block:
    topic: str
    title: str
    rows: tuple[Row, ...]
    one_fact: bool  # its title then says what each row holds

    @property
    def columns(self) -> list[int]:
        """The methodologies to show, by position. A topic leaves out those with no part in it."""
        rows = [row for row in self.rows if not row.fact.is_input] or self.rows
        by_column = zip(*(row.values for row in rows), strict=True)
        return [at for at, values in enumerate(by_column) if not self.topic or any(values)]


@dataclass(frozen=True)
class Report:
    comparison: Comparison
    blocks: tuple[Block, ...]

    def rows(self) -> Iterator[Row]:
        return (row for block in self.blocks for row in block.rows)

    def needs(self) -> dict[str, list[str]]:
        """The inputs that would settle the unknown values on show, by subject."""
        wanted = {need for row in self.rows() for it in row.values if it for need in it.needs}
        by_subject: dict[str, list[str]] = {}
        for subject, _, fact in sorted(need.rpartition(".") for need in wanted):
            by_subject.setdefault(subject, []).append(fact)
        return by_subject

    def overrides(self) -> Iterator[tuple[str, Fact, Value]]:
        """Every value that a judgment replaced, on show or not, with its methodology's label."""
        for label, result in self.comparison.items():
            for cell in result.overridden():
                yield label, result.methodology.facts[cell.key], result.value_at(cell)


def spread_text(ends: Sequence[Value]) -> str:
    return " to ".join(it.text for it in ends)


def said_by(pairs: Iterable[tuple[str, str]], labels: Collection[str]) -> list[str]:
    """From texts with their labels: each text once, after its labels unless it has them all."""
    holders: dict[str, list[str]] = {}
    for text, label in pairs:
        holders.setdefault(text, []).append(label)
    return [
        f"{', '.join(own)}: " * (len(own) < len(labels)) + text for text, own in holders.items()
    ]


def topics_of(methodologies: Sequence[Methodology], names: Sequence[str] = ()) -> list[Topic]:
    """All topics, or those named. Where methodologies share a name, the later one's stands."""
    topics = {name: topic for each in methodologies for name, topic in each.topics.items()}
    require_known("topic", names, topics)
    chosen = [topic for name, topic in topics.items() if not names or name in names]
    return sorted(chosen, key=lambda topic: topic.order)


def facts_in(topics: Sequence[Topic], methodologies: Sequence[Methodology]) -> list[str]:
    """The names of the derived facts that these topics show."""
    keys = [
        f"{it.subject}.{name}" for topic in topics for it in topic.sections for name in it.facts
    ]
    facts = [each.facts[key] for key in keys for each in methodologies if key in each.facts]
    return [name for fact in facts if not fact.is_input for name in (fact.name, *fact.spread)]


def build_report(
    comparison: Comparison, topics: Sequence[str] = (), *, flat: bool = False
) -> Report:
    """`flat` shows every fact that was asked for, in place of the topics."""
    results = list(comparison.values())
    chosen = [] if flat else topics_of([result.methodology for result in results], topics)
    blocks = []
    for topic in chosen:
        for section in topic.sections:
            rows, title = _rows_shown(topic, section, results), section.title or topic.title
            is_alone = len(comparison.case.records.get(section.subject, ())) == 1
            if topics or is_alone or not section.detail:
                blocks.append(_block(topic.name, title, section, rows, results))
    if not chosen:
        for kind, records in comparison.case.records.items():
            names = {
                it.name: None for result in results for it in result.facts if it.subject == kind
            }
            section, title = Section(kind, tuple(names)), comparison.case.plurals[kind].capitalize()
            blocks.append(_block("", title, section, range(len(records)), results))
    return Report(comparison, tuple(block for block in blocks if block.rows))


def _rows_shown(topic: Topic, section: Section, results: Sequence[Result]) -> Sequence[int]:
    owners = [result for result in results if result.methodology.topics.get(topic.name) == topic]
    if section.shown_if is None:
        return range(len(owners[0].case.records.get(section.subject, ())))
    tests = [result.test(section.shown_if, section.subject) for result in owners]
    return [row for row, answers in enumerate(zip(*tests, strict=True)) if True in answers]


def _block(
    topic: str, title: str, section: Section, rows: Sequence[int], results: Sequence[Result]
) -> Block:
    facts = [_fact(f"{section.subject}.{name}", results) for name in section.facts]
    every = (row_of(fact, row, results) for row in rows for fact in facts)
    shown = (
        it for it in every if not topic or any(_is_worth_showing(x, it.fact) for x in it.values)
    )
    return Block(topic, title, tuple(shown), one_fact=bool(topic) and len(section.facts) == 1)


def row_of(fact: Fact, row: int, results: Sequence[Result]) -> Row:
    cell = Cell(fact.key, row)
    values = tuple(
        it.value_at(cell) if fact.key in it.methodology.facts else None for it in results
    )
    subject = next(value.subject for value in values if value)
    return Row(subject, fact, values, tuple(result.spread(cell) for result in results))


def _fact(key: str, results: Sequence[Result]) -> Fact:
    """As the last methodology that decides it declares it: only there is a list known for one."""
    owners = [result.methodology for result in results[::-1] if key in result.methodology.facts]
    return max(owners, key=lambda methodology: key in methodology.decisions).facts[key]


def _is_worth_showing(value: Value | None, fact: Fact) -> bool:
    if value is None:
        return False
    if fact.type.many:
        return bool(value.value or value.so_far) or value.status == "error"
    return value.status == "known" or (not fact.is_input and value.status in ("unknown", "error"))
