"""Settles the currency and scale of a draft, and makes each amount name those that differ."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import compress
from typing import NamedTuple

from notchwork.base.diagnostics import Place, Problems, quoted
from notchwork.cases.case import Override
from notchwork.cases.conventions import UNSAID, Measure, Witness
from notchwork.cases.draft import CaseVocabulary, Draft, names_currency
from notchwork.cases.money_settings import overruled, read_money
from notchwork.cases.options import ReadingOptions
from notchwork.cases.tables import DraftColumn
from notchwork.documents.nodes import text_of
from notchwork.values.currencies import DOLLARS, currencies_of, is_code, sign_for, usual_code
from notchwork.values.money import SCALES, Money, amount_text, parse_amount, split_amount
from notchwork.values.numbers import exact_text
from notchwork.values.written_numbers import PLAIN_NUMBER


@dataclass
class _Amounts:
    """One column, with all that is said of each of its cells."""

    column: DraftColumn
    digits: Sequence[str]
    measures: Sequence[Measure]

    def kinds(self) -> Iterator[_Kind]:
        """An amount of nothing is the same in any currency and scale."""
        counted = [*map(bool, self.digits)]
        if "0" in self.digits:
            counted = [it not in ("", "0") for it in self.digits]
        for measure, count in Counter(compress(self.measures, counted)).items():
            yield _Kind(measure, count, self)

    def first(self, measure: Measure) -> Witness:
        pairs = enumerate(zip(self.digits, self.measures, strict=True))
        at = next(at for at, (text, it) in pairs if it is measure and text not in ("", "0"))
        return Witness((self.column.written or self.column.texts)[at], self.column.place_at(at))


class _Kind(NamedTuple):
    measure: Measure
    number: int  # of amounts
    among: _Amounts

    @property
    def witness(self) -> Witness:
        return self.among.first(self.measure)


def settle_amounts(
    draft: Draft, vocabulary: CaseVocabulary, options: ReadingOptions, problems: Problems
) -> None:
    """Afterwards `draft.money` is the case's, and amounts are as `parse_amount` reads them."""
    settler = _Settler(draft, options, problems)
    columns = [
        settler.gather(column)
        for subject, table in draft.tables.items()
        for column in table.columns
        if vocabulary.inputs[subject][column.name].type.kind == "money"
    ]
    settler.settle([kind for amounts in columns for kind in amounts.kinds()])
    for amounts in columns:
        settler.rewrite(amounts)
    _warn_of_own_currency(draft, settler.money, problems)
    for at, fact in enumerate(draft.overridden(vocabulary)):
        if fact and fact.type.kind == "money":
            draft.overrides[at] = settler.override(draft.overrides[at])
    draft.money, draft.is_money_settled = settler.money, True


def _warn_of_own_currency(draft: Draft, money: Money, problems: Problems) -> None:
    """Whoever gives rates may think that an input of their own by this name converts amounts."""
    columns = (it for table in draft.tables.values() for it in table.columns)
    own = next((it for it in columns if names_currency(it.name) and it.texts), None)
    if own and money.rates and not draft.is_money_settled:
        message = (
            f"this is read as your own {own.name}, so it converts nothing. Write the currency "
            "beside each amount, as in EUR 500, or rename your input."
        )
        problems.warn("own-input", message, own.place_at(0))


class _Settler:
    def __init__(self, draft: Draft, options: ReadingOptions, problems: Problems) -> None:
        self.draft = draft
        self.problems = problems
        rates = [(str(code), (text_of(it), Place("--rate"))) for code, it in options.rates.items()]
        told = read_money(
            (options.currency, Place("--currency")) if options.currency else None,
            (options.scale, Place("--scale")) if options.scale else None,
            rates,
            problems,
        )
        self.rates_place = Place("--rate") if rates else draft.place and Place(draft.place.file)
        self.money = overruled(draft.money, told)
        self.labels: dict[frozenset[str], str] = {}  # empty for the case's own currency

    def _advice(self, key: str, value: str) -> str:
        return f"--{key} {value}" if self.draft.tabular else f'"{key}: {value}" to the case'

    def gather(self, column: DraftColumn) -> _Amounts:
        measures = column.measures or [UNSAID] * len(column.texts)
        if " " not in "".join(column.texts):
            return _Amounts(column, column.texts, measures)
        digits, joint = list(column.texts), list(measures)
        known: dict[tuple[Measure, str, int | None], Measure] = {}
        for at, parts in enumerate(map(cache(split_amount), column.texts)):
            if parts:
                digits[at], sign, power = parts
                if (key := (measures[at], sign, power)) not in known:
                    cell = Witness((column.written or column.texts)[at], column.place_at(at))
                    known[key] = self._with_cell(*key, cell)
                joint[at] = known[key]
        return _Amounts(column, digits, joint)

    def _with_cell(self, said: Measure, sign: str, power: int | None, cell: Witness) -> Measure:
        codes = currencies_of(sign)
        if said.is_rows and said.by and codes and codes.isdisjoint(said.codes):
            message = f"{quoted(cell.text)} is in another currency than {said.by}. Correct one."
            self.problems.add("mixed-currencies", f"{message} {said.by.advice}".strip(), cell.place)
        said = said.narrowed(codes, cell)
        return said if power is None else replace(said, power=power, scale_by=cell, is_cells=True)

    def settle(self, kinds: Sequence[_Kind]) -> None:
        self._settle_scale(kinds)
        named = [it for it in kinds if it.measure.codes]
        if not self.money.currency and not self._is_of_one_currency(kinds, named):
            usual = self.draft.conventions.usual_currencies
            if usual and len(codes := frozenset.intersection(*usual)) == 1:
                self.money = replace(self.money, currency=min(codes))
        self._check_rates()
        sure = {min(it.measure.codes) for it in named if len(it.measure.codes) == 1}
        for kind in named:
            if kind.measure.codes not in self.labels:
                self.labels[kind.measure.codes] = self._label(kind.measure, sure)
        self._ask_for_rates(kinds)

    def _settle_scale(self, kinds: Sequence[_Kind]) -> None:
        named = [it.measure for it in kinds if it.measure.power is not None]
        for measure in named:
            if measure.power not in SCALES and measure.scale_by:
                message = (
                    f"{quoted(measure.scale_by.text)} does not fit the format of its amounts, "
                    "which shortens them further. Give them a plain format."
                )
                self.problems.add("mixed-units", message, measure.scale_by.place)
        powers = {it.power for it in named if it.power in SCALES}
        if self.money.scale is not None or powers <= {0}:
            return
        power = min(it for it in powers if it) if powers - {0} else 0
        self.money = replace(self.money, scale=power)
        witness = next(it.scale_by for it in named if it.power == power)
        bare = [it for it in kinds if it.measure.power is None]
        is_in_cells = any(it.is_cells for it in named)
        advice = (
            f"Say what such amounts are in: add {self._advice('scale', SCALES[power])}, "
            f"or {self._advice('scale', SCALES[0])}."
        )
        if self.draft.is_money_settled and witness:
            message = f"{quoted(witness.text)} names a scale, but the case does not. {advice}"
            self.problems.add("mixed-units", message, witness.place)
        elif bare:
            first = min(bare, key=lambda it: it.among.column.filled)
            message = f"{quoted(first.witness.text)} names no scale, but {witness} does"
            # Whoever types an amount beside a list of one scale has that scale before them.
            if first.among.column.filled and len(powers) == 1 and not is_in_cells:
                message += f", so it is taken to be in {SCALES[power]} too. {advice}"
                self.problems.warn("doubtful-units", message, first.witness.place)
            else:
                self.problems.add("mixed-units", f"{message}. {advice}", first.witness.place)

    def _is_of_one_currency(self, kinds: Sequence[_Kind], named: Sequence[_Kind]) -> bool:
        """If so, it is the case's, and nothing needs converting."""
        codes = frozenset.intersection(*(it.measure.codes for it in named)) if named else None
        if not codes or self.draft.has_foreign_amounts:
            return False
        if len(codes) == 1 and is_code(min(codes)):
            self.money = replace(self.money, currency=min(codes))
        self.labels.update((it.measure.codes, "") for it in named)
        # In a case file, to give one subject a currency is to say that it differs from the rest.
        marked = next((it.measure.by for it in named if it.measure.is_rows), None)
        has_others = len(named) < len(kinds) or self.draft.is_money_settled
        if marked and has_others and not self.draft.tabular:
            message = (
                f"this is in {marked.text}, but the case does not say what its other amounts are "
                f"in. Add {self._advice('currency', 'CODE')}, or --currency CODE."
            )
            self.problems.add("no-currency", message, marked.place)
        return True

    def _check_rates(self) -> None:
        currency, rates = self.money.currency, self.money.rates
        if rates and not currency:
            message = f"a rate needs a currency to lead to. Add {self._advice('currency', 'CODE')}."
            self.problems.add("no-currency", message, self.rates_place)
        elif rates.get(currency, 1) != 1:
            message = (
                f"{currency} is the case's currency, so its rate is 1. For results in another, "
                f"add {self._advice('currency', 'CODE')}."
            )
            self.problems.add("bad-rate", message, self.rates_place)

    def _label(self, measure: Measure, sure: set[str]) -> str:
        """A sign that several currencies share goes by those that the user has named."""
        codes, money, own = measure.codes, self.money, self.draft.money.currency
        witness = measure.by or Witness(min(codes), None)
        if len(codes) == 1:
            code = min(codes)
            if not is_code(code):
                message = f"{quoted(witness.text)} is no known currency. Write its ISO 4217 code."
                self.problems.add("unknown-currency", f"{message} {witness.advice}", witness.place)
            return code if code != money.currency and is_code(code) else ""
        sign = sign_for(codes)
        home = own or money.currency
        if home in (codes & DOLLARS or codes):
            return "" if home == money.currency else home
        rated = codes & {*money.rates, money.currency if money.currency in DOLLARS else ""}
        rated = rated - (sure - {usual_code(sign)})  # those that the file writes another way
        if len(rated) != 1:
            return sign
        code = min(rated)
        if code != money.currency:
            message = f"{quoted(witness.text)} is read as {code}, which has a rate. If not, say so."
            self.problems.warn("doubtful-currency", message, witness.place)
        return "" if code == money.currency else code

    def _own_terms(self, measure: Measure) -> tuple[str, int | None]:
        """The currency and scale to write beside an amount. The file's hold for bare ones."""
        own, money = self.draft.money, self.money
        label = self.labels.get(measure.codes, "") if measure.codes else own.currency
        power = own.scale if measure.power is None else measure.power
        is_alike = power == (money.scale or 0) or power not in SCALES
        return "" if label == money.currency else label, None if is_alike else power

    def _ask_for_rates(self, kinds: Sequence[_Kind]) -> None:
        counts: Counter[str] = Counter()
        firsts: dict[str, _Kind] = {}
        for kind in kinds:
            if (label := self._own_terms(kind.measure)[0]) and label not in self.money.rates:
                counts[label] += kind.number
                firsts.setdefault(label, kind)
        if not counts:
            return
        found = ", ".join(f"{count:,} in {label}" for label, count in counts.items())
        codes = list(dict.fromkeys(usual_code(label) for label, _ in counts.most_common()))
        currency = self.money.currency or codes.pop(0)
        options = [f"--currency {currency}"] * (not self.money.currency)
        options += [f"--rate {code}=RATE" for code in codes]
        message = (
            f"some amounts have no exchange rate ({found}), so what adds them up is unknown. "
            f"Add {' '.join(options)}"
            + (f", where RATE is what one {codes[0]} is worth in {currency}." if codes else ".")
        )
        if signs := [label for label in counts if not is_code(label)]:
            message += f" {quoted(signs[0])} could be several currencies: name only the one meant."
        self.problems.warn("no-rate", message, next(iter(firsts.values())).witness.place)

    def rewrite(self, amounts: _Amounts) -> None:
        terms = {it: self._own_terms(it) for it in set(amounts.measures)}
        column = amounts.column
        column.written, column.texts = column.written or column.texts, amounts.digits
        if set(terms.values()) - {("", None)}:
            column.texts = list(map(partial(_named, terms), amounts.digits, amounts.measures))

    def override(self, override: Override) -> Override:
        """A judgment holds a plain number, so one that names other terms is converted now."""
        written = override.value if isinstance(override.value, str) else ""
        digits, sign, power = split_amount(written) or (written, "", None)
        measure = Measure(currencies_of(sign), Witness(written, override.place), power)
        if measure.codes and measure.codes not in self.labels:
            is_told = self.money.currency or self.labels
            self.labels[measure.codes] = self._label(measure, set()) if is_told else ""
        terms = {measure: self._own_terms(measure)}
        if (amount := parse_amount(_named(terms, digits, measure))) is None:
            return replace(override, value=digits) if written else override
        value = self.money.value_of(amount)
        if value is None or (amount.power is not None and self.money.scale is None):
            lack = f"rate for {amount.currency}" if value is None else "scale"
            message = (
                f"the case has no {lack}. Give it one, or write the amount as the results are."
            )
            self.problems.add("bad-value", f"{override.label}: {message}", override.place)
        return replace(override, value=exact_text(value or amount.number))


def _named(terms: dict[Measure, tuple[str, int | None]], digits: str, measure: Measure) -> str:
    """Words such as "unlimited", and what is no number at all, stay as they are."""
    text = amount_text(digits, *terms[measure])
    return text if PLAIN_NUMBER.fullmatch(digits) or split_amount(text) else digits
