"""Adds what a list holds to a case, with each amount still worth what it was."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from notchwork.base.diagnostics import quoted, refusal
from notchwork.cases.case import Case
from notchwork.cases.money_settings import overruled
from notchwork.model.json_data import Data
from notchwork.values.money import Amount, Money, parse_amount
from notchwork.values.numbers import exact_text, parse_number

ALREADY_THERE = "already-in-case"
_NAMED = 5


@dataclass
class Joined:
    case: Data
    remarks: list[str] = field(default_factory=list)
    given: set[str] = field(default_factory=set)  # the inputs that the list gave, as ID.INPUT


def joined(case: Case, added: Case, *, replaces: bool, same_money: bool) -> Joined:
    """A subject that both hold gains the list's inputs. Only with `replaces` may they differ."""
    if added.overrides:
        message = "this file holds overrides, so it is a case of its own. Open it as the case."
        raise refusal("not-a-list", message)
    result = Joined(case.to_dict())
    own_money = _stated(case.money, added.money, same_money)
    result.case |= _money(own_money, added.money, result.remarks).to_dict()
    differing: dict[str, None] = {}
    theirs = added.to_dict()
    for subject, plural in added.plurals.items():
        present = {it["id"]: it for it in result.case.get(plural, ())}
        for record in theirs.get(plural, ()):
            own = present.setdefault(record["id"], {"id": record["id"]})
            for name in (it for it in record if it != "id"):
                value = record[name]
                if added.types[f"{subject}.{name}"].kind == "money":
                    value = _in_terms_of(own_money, added.money, value)
                if own.get(name, value) != value:
                    differing[record["id"]] = None
                own[name] = value
                result.given.add(f"{record['id']}.{name}")
        if present:
            result.case[plural] = list(present.values())
    if differing:
        names = ", ".join(map(quoted, list(differing)[:_NAMED]))
        names += f" and {len(differing) - _NAMED:,} more" * (len(differing) > _NAMED)
        if not replaces:
            message = f"The open case has other values for {names}. Nothing has been added."
            raise refusal(ALREADY_THERE, message)
        result.remarks.append(f"The list's values replaced the case's for {names}.")
    return result


def _stated(own: Money, theirs: Money, is_the_same: bool) -> Money:
    """What the case leaves unsaid is taken from the list only if the user says so."""
    lacking = Money(
        "" if own.currency else theirs.currency,
        (theirs.scale or None) if own.scale is None else None,
    )
    if str(lacking) and not is_the_same:
        message = (
            f"The list is in {lacking}, and the open case does not say whether it is too. "
            "If not, cancel and give its currency and scale in its form."
        )
        raise refusal("money-unsaid", message)
    return replace(own, currency=own.currency or lacking.currency, scale=lacking.scale or own.scale)


def _money(own: Money, theirs: Money, remarks: list[str]) -> Money:
    if own.scale and theirs.scale is None:
        remarks.append(f"Amounts that name no scale are taken to be in {own.scale_name}.")
    money = replace(own, rates=overruled(theirs, own).rates)
    for code, rate in theirs.rates.items() if theirs.currency == own.currency else ():
        if money.rates[code] != rate:
            kept, dropped = exact_text(money.rates[code]), exact_text(rate)
            remarks.append(f"The case's rate for {code}, {kept}, is used, and not {dropped}.")
    return money


def _in_terms_of(own: Money, theirs: Money, text: str) -> str:
    number = parse_number(text)
    amount = parse_amount(text) or (None if number is None else Amount(number))
    if amount is None:  # a word, such as unlimited
        return text
    currency = amount.currency or theirs.currency
    power = theirs.scale if amount.power is None else amount.power
    is_alike = power == (own.scale or 0)
    named = Amount(
        amount.number, currency * (currency != own.currency), None if is_alike else power
    )
    return text if named == amount else str(named)
