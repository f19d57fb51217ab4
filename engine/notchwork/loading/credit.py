"""Says whose figure a figure is."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable

from notchwork.model.methodology import Basis, Citation, Parameter, Source


def credited(text: str, basis: Basis | None, citation: Citation | None, *, shipped: bool) -> str:
    """A figure goes by its publisher's name only if their text states it."""
    publisher = citation.source.publisher if citation else ""
    if publisher and basis == "stated":
        return f"{publisher}'s {text}"
    if not shipped:
        return text
    return (
        f"Notchwork's {basis} {text}" if basis in ("inferred", "assumed") else f"the shipped {text}"
    )


def credited_value(parameter: Parameter) -> str:
    if parameter.change:
        return parameter.text
    basis = parameter.written_basis if parameter.basis == "carried" else parameter.basis
    return credited(parameter.text, basis, parameter.citation, shipped=parameter.is_shipped)


def is_among(source: Source, others: Iterable[Source]) -> bool:
    """Whether it has the title or the publisher of another, however it is punctuated."""
    title, publisher = _letters(source.title), _letters(source.publisher)
    return any(
        title == _letters(other.title)
        or (other.publisher and publisher.startswith(_letters(other.publisher)))
        for other in others
    )


def passes_for(source: Source, others: Collection[Source]) -> bool:
    """Whether a citation of it would read as one of theirs, as "Criteria of AM Best" would."""
    shown_first = (source.publisher or source.title).casefold()
    names = {r"[\W_]*".join(_letters(it.publisher)) for it in others} - {""}
    return is_among(source, others) or any(re.search(rf"\b{it}", shown_first) for it in names)


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())
