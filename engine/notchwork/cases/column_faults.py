"""Makes one message of a fault that repeats down a column, with the options that settle it."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from notchwork.base.diagnostics import Diagnostic, Place, closest
from notchwork.cases.options import IGNORE, pasteable
from notchwork.cases.reading_record import ListSource
from notchwork.cases.row_ids import NUMBER_ROWS
from notchwork.cases.row_options import LEAVE_OUT, VALUE
from notchwork.model.methodology import Fact
from notchwork.values.spellings import says_nothing, tidy

NOT_UNDERSTOOD = ("unknown-value", "bad-value")
_OPTIONS_SHOWN = 25
_KINDS_OF_ROW = 12  # a column with more texts than this does not sort its rows into kinds
_PARTICULARS = re.compile(r'"[^"]*"|\S*[0-9]\S*')
_NEGATIONS = frozenset({"no", "non", "not"})


@dataclass
class ColumnFault:
    source: ListSource
    column: int
    first: Diagnostic
    numbers: list[int] = field(default_factory=list)  # of its rows, in order

    @property
    def fact(self) -> Fact | None:
        return self.source.facts.get(self.column)

    def cells(self, column: int, numbers: Iterable[int]) -> Iterator[str]:
        grid = self.source.grid
        return (grid.columns[column][bisect_left(grid.numbers, it)] for it in numbers)

    @cached_property
    def texts(self) -> dict[str, list[int]]:
        """The rows that hold each text."""
        texts: dict[str, list[int]] = {}
        for number, text in zip(self.numbers, self.cells(self.column, self.numbers), strict=True):
            texts.setdefault(tidy(text), []).append(number)
        return texts


def by_column(
    found: Iterable[Diagnostic], lists: Sequence[ListSource]
) -> list[ColumnFault | Diagnostic]:
    """Those that are not about a row of a list stay as they are."""
    faults: dict[object, ColumnFault] = {}
    result: list[ColumnFault | Diagnostic] = []
    for it in found:
        source = next((each for each in lists if it.place and _holds(each, it.place)), None)
        if source is None or it.place is None:
            result.append(it)
            continue
        number, column = source.grid.cell_at(it.place)
        key = id(source), column, it.code, _kind_of(it, source.facts.get(column))
        if key not in faults:
            faults[key] = ColumnFault(source, column, it)
            result.append(faults[key])
        faults[key].numbers.append(number)
    for fault in faults.values():
        fault.numbers = sorted(set(fault.numbers))
    return result


def _holds(source: ListSource, place: Place) -> bool:
    grid = source.grid
    number, column = grid.cell_at(place)
    is_within = max(source.reading.header, default=0) < number <= source.last
    return is_within and 0 <= column < len(grid.columns) and grid.place(number, column) == place


def _kind_of(found: Diagnostic, fact: Fact | None) -> str:
    """The message, less all that is particular to a row."""
    if found.code in ("unknown-value", "unknown-id"):
        return ""
    return _PARTICULARS.sub("", found.message.split(f".{fact.name}" if fact else "\n", 1)[-1])


def gathered(found: Iterable[Diagnostic], lists: Sequence[ListSource]) -> tuple[Diagnostic, ...]:
    return tuple(
        it if isinstance(it, Diagnostic) else replace(it.first, message=_message(it))
        for it in by_column(found, lists)
    )


def _message(fault: ColumnFault) -> str:
    first, fact, others = fault.first, fault.fact, fault.numbers[1:]
    reading = fault.source.reading
    heading, parts = reading.columns[fault.column].heading, [first.message]
    if others:
        parts.append(f"The same goes for {len(others):,} more: {fault.source.grid.named(others)}.")
    if first.code in ("missing-key", "repeated-id"):
        parts.append(f"If every row counts, add {NUMBER_ROWS}.")
        if first.code == "missing-key" and heading:
            parts.append(f"To leave such rows out, add {pasteable(LEAVE_OUT, heading + '=')}.")
    if first.severity == "warning" or fact is None:
        return " ".join(parts)
    is_word = not any(text[:1].isdigit() for text in fault.texts)
    if first.code in NOT_UNDERSTOOD and (first.code == "unknown-value" or (others and is_word)):
        parts.append(_value_options(fault, fact))
    if others and first.code in NOT_UNDERSTOOD and heading:
        filled = sum(not says_nothing(it) for it in fault.cells(fault.column, reading.rows))
        if filled == len(fault.numbers):
            option = pasteable("--column", f"{heading}={IGNORE}")
            parts.append(f"If the column is not the {fact.name}, or is not needed, add {option}.")
    if "--" not in first.message and (options := _leaving_out(fault)):
        which = "these rows do" if others else "this row does"
        parts.append(f"If {which} not belong in the list, add {options}.")
    return " ".join(parts)


def _value_options(fault: ColumnFault, fact: Fact) -> str:
    texts = list(fault.texts)
    guesses = {text: likely_choice(text, fact) for text in texts[:_OPTIONS_SHOWN]}
    options = " ".join(
        pasteable(VALUE, f"{fact.name}:{text}={guess or 'VALUE'}")
        for text, guess in guesses.items()
    )
    more = f", and so on for {len(texts) - len(guesses):,} more" if texts[len(guesses) :] else ""
    check = " Check each guess." if any(guesses.values()) else ""
    return f"To say what is meant, add {options}{more}.{check}"


def likely_choice(text: str, fact: Fact) -> str:
    """The choice with the longest spelling whose words are all in the text. Never an opposite."""
    if fact.type.kind != "choice":
        return ""
    words, best = _words(text), dict[int, set[str]]()
    spellings = (*((it, it) for it in fact.type.choices), *fact.type.value_aliases)
    for spelling, choice in spellings:
        if (own := _words(spelling)) <= words and own & _NEGATIONS == words & _NEGATIONS:
            best.setdefault(len(own), set()).add(choice)
    if best:
        return min(found) if len(found := best[max(best)]) == 1 else ""
    return "" if words & _NEGATIONS else closest(text, fact.type.choices) or ""


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", text.casefold()))


def _leaving_out(fault: ColumnFault) -> str:
    """The options, if a column that gives no input sets exactly these rows apart as a kind."""
    reading, faulty = fault.source.reading, set(fault.numbers)
    sound = [number for number in reading.rows if number not in faulty]
    dates = [
        fault.cells(at, sound) for at, it in fault.source.facts.items() if it.type.kind == "date"
    ]
    if dates:  # a row with no date may be of the same kind, though nothing is wrong with it
        sound = [
            it for it, *days in zip(sound, *dates, strict=True) if not all(map(says_nothing, days))
        ]
    best: tuple[int, list[str]] | None = None
    for index, column in enumerate(reading.columns if sound else ()):
        if column.gives or not column.heading:
            continue
        theirs = list(dict.fromkeys(fault.cells(index, fault.numbers)))
        if not all(text[:1].isalpha() and not says_nothing(text) for text in theirs):
            continue
        others = set(fault.cells(index, sound))
        kinds = len(others) + len(theirs)
        sorts_rows = kinds <= _KINDS_OF_ROW and len(others) <= max(1, len(sound) // 2)
        if sorts_rows and others.isdisjoint(theirs) and (best is None or kinds < best[0]):
            best = kinds, [f"{column.heading}={tidy(text)}" for text in theirs]
    return " ".join(pasteable(LEAVE_OUT, it) for it in best[1]) if best else ""
